/**
 * The optimiser behind {@code compact}: it takes a valid smooth curve and removes knots from it, each time moving the
 * nearby control points and knots until the promise holds again. Start at {@link batten.fit.thinning.Thinning}.
 *
 * <p>It cannot use the more general optimiser in {@code mending}, which leaves the knots where they are and reads every
 * point at every step.
 *
 * <p>Internal: not part of Batten's API.
 */
@NullMarked
package batten.fit.thinning;

import org.jspecify.annotations.NullMarked;
