/**
 * What the tolerance asks of a curve, and how that is measured. An {@link batten.fit.promise.Outline} is the contour in
 * the unit box, a {@link batten.fit.promise.Gauge} holds curves against it, and the {@link
 * batten.fit.promise.CurveJudge} gives the verdict. Nothing here knows of a method.
 *
 * <p>Internal: not part of Batten's API.
 */
@NullMarked
package batten.fit.promise;

import org.jspecify.annotations.NullMarked;
