/** The hot solvers. Internal: not part of Batten's API. */
@NullMarked
package batten.linalg;

import org.jspecify.annotations.NullMarked;
