package batten.fit.thinning;

import java.util.stream.IntStream;

/**
 * A goal at one tolerance, with what every repair needs to know about its points.
 *
 * @param isFinishing whether the thinning is over
 */
record Problem(Goal goal, Polyline polyline, boolean hasPins, Bends bends, double tolerance, boolean isFinishing) {
    static Problem of(Goal goal, boolean ring, double tolerance) {
        boolean hasPins = IntStream.range(0, goal.points().size()).anyMatch(goal::isPinned);
        return new Problem(
                goal, new Polyline(goal, ring), hasPins, new Bends(goal.points(), ring, tolerance), tolerance, false);
    }

    Problem at(double other) {
        return new Problem(goal, polyline, hasPins, new Bends(goal.points(), polyline.ring, other), other, isFinishing);
    }

    Problem finishing() {
        return new Problem(goal, polyline, hasPins, bends, tolerance, true);
    }
}
