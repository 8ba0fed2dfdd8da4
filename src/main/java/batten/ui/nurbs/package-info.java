/** Editing the knots and weights of an interpolation, for curves and lofts alike. */
@NullMarked
package batten.ui.nurbs;

import org.jspecify.annotations.NullMarked;
