/** Readers of files, the built-in samples, and the safe way to write a file. Internal: not part of Batten's API. */
@NullMarked
package batten.io;

import org.jspecify.annotations.NullMarked;
