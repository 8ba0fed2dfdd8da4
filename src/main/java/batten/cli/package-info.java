/** The commands. Internal: not part of Batten's API. */
@NullMarked
package batten.cli;

import org.jspecify.annotations.NullMarked;
