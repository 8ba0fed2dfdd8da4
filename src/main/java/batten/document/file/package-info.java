/** The {@code .batten} file, and the copies from which work comes back after a crash. Internal: not part of Batten's API. */
@NullMarked
package batten.document.file;

import org.jspecify.annotations.NullMarked;
