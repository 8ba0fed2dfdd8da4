package batten.fit.thinning;

import batten.data.Contour.End;
import batten.data.Points;
import batten.spline.Curve;
import java.util.Optional;
import java.util.function.Supplier;

/** What a curve with no corners has to meet, in the unit box. */
public interface Goal {
    /** In order, with no repeats, except that a ring has its first point once more at the end. */
    Points points();

    boolean isPinned(int point);

    /** A unit vector. */
    Optional<double[]> tangent(End end);

    /** The share of a segment's length by which the curve may leave it, beyond the tolerance. */
    double slack();

    /** Proves that a part of the curve stays near the polyline, or gives the parameters at which it does not. */
    double[] strays(Curve part, double tolerance);

    /** Whether the segments at these points are as near to the whole curve as the promise wants. */
    boolean covers(Supplier<int[]> points, Supplier<Curve> whole, double tolerance);

    /** Throws if the fit is cancelled. */
    void stopIfCancelled();
}
