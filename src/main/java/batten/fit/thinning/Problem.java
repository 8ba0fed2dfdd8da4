package batten.fit.thinning;

/**
 * A goal at one tolerance.
 *
 * @param isFinishing whether the thinning is over
 */
record Problem(Goal goal, Bends bends, double tolerance, boolean isFinishing) {
    Problem(Goal goal, double tolerance) {
        this(goal, new Bends(goal.outline, tolerance), tolerance, false);
    }

    Problem at(double other) {
        return new Problem(goal, new Bends(goal.outline, other), other, isFinishing);
    }

    Problem finishing() {
        return new Problem(goal, bends, tolerance, true);
    }
}
