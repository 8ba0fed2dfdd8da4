/** B-spline geometry as immutable values: knots, curves and hypervolumes, and the nearest point on a curve. */
@NullMarked
package batten.spline;

import org.jspecify.annotations.NullMarked;
