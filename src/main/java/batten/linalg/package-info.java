/** The hot solvers, and arithmetic on flat arrays. Internal: not part of Batten's API. */
@NullMarked
package batten.linalg;

import org.jspecify.annotations.NullMarked;
