/** From grey pixels to smooth outlines with corners. Internal: not part of Batten's API. */
@NullMarked
package batten.io.trace;

import org.jspecify.annotations.NullMarked;
