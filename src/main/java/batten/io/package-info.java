/** Readers and writers of files, and the built-in samples. Internal: not part of Batten's API. */
@NullMarked
package batten.io;

import org.jspecify.annotations.NullMarked;
