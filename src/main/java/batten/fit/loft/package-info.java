/** Global NURBS interpolation: curves through points, and surfaces through rows of them. */
@NullMarked
package batten.fit.loft;

import org.jspecify.annotations.NullMarked;
