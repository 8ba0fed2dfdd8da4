/** The foot of a point on a curve, by the iterations that Ko compares in "Analysis on Point Projection onto Curves". */
@NullMarked
package batten.fit.projection;

import org.jspecify.annotations.NullMarked;
