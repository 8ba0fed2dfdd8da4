/** Curves near ordered points. Start at {@link batten.fit.curve.CurveMethods}. */
@NullMarked
package batten.fit.curve;

import org.jspecify.annotations.NullMarked;
