/**
 * Changes a stretch of a finished curve and leaves the rest where it is: {@link batten.fit.mending.Mending} fits it
 * again, {@link batten.fit.mending.Smoothing} evens out its curvature, and {@link batten.fit.mending.Pull} drags it.
 *
 * <p>These take a curve of any form, with corners or weights, and a tolerance for each point. They cannot use the
 * optimiser in {@code thinning}, which owes its speed to polynomial spans on simple knots and to one tolerance.
 *
 * <p>Internal: not part of Batten's API.
 */
@NullMarked
package batten.fit.mending;

import org.jspecify.annotations.NullMarked;
