package batten.fit.curve;

import java.util.function.IntPredicate;

/**
 * The bisection method, as Park and Lee describe it for comparison. It costs O(log points) fits. More control points
 * do not always fit better, so it can end above the count that {@link Incremental} finds.
 */
final class Bisection {
    static final CurveMethod METHOD = new CurveMethod(
            "bisection",
            "Halves the range of control point counts, on evenly spread knots, until one that is just enough is left.",
            EvenKnots.SETTINGS,
            job -> EvenKnots.run(job, Bisection::search));

    private Bisection() {}

    private static void search(EvenKnots fits) {
        int count =
                leastCount(fits.fewest(), fits.most(), middle -> fits.attempt(middle, "Try the middle of the range"));
        fits.attempt(count, "The range has closed");
    }

    /** A count that is enough while one less is not; {@code most} if no smaller one that was tried is enough. */
    static int leastCount(int fewest, int most, IntPredicate isEnough) {
        int tooFew = fewest - 1;
        int enough = most;
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) >>> 1;
            if (isEnough.test(middle)) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return enough;
    }
}
