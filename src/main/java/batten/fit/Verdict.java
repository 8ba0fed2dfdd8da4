package batten.fit;

import batten.data.Points;

/**
 * What the judge measured on one model, in the data's units.
 *
 * @param maxError the largest true distance from a point to the model
 * @param rmsError the root mean square of those distances
 * @param points how many points were measured
 * @param worstPoint the index of the farthest one
 * @param worstPlace one point: where the promise is broken most, or else the farthest point
 * @param breach how and where the promise is broken, as a clause; empty if it holds
 */
public record Verdict(double maxError, double rmsError, int points, int worstPoint, Points worstPlace, String breach) {
    public boolean withinTolerance() {
        return breach.isEmpty();
    }

    /** One verdict on two parts. It points at the worse of them. */
    public Verdict and(Verdict other) {
        boolean worse = withinTolerance() == other.withinTolerance() ? maxError >= other.maxError : !withinTolerance();
        Verdict worst = worse ? this : other;
        int all = points + other.points;
        double rms =
                Math.hypot(rmsError * Math.sqrt(points), other.rmsError * Math.sqrt(other.points)) / Math.sqrt(all);
        return new Verdict(
                Math.max(maxError, other.maxError), rms, all, worst.worstPoint, worst.worstPlace, worst.breach);
    }
}
