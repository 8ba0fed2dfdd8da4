/** The entry point. */
@NullMarked
package batten;

import org.jspecify.annotations.NullMarked;
