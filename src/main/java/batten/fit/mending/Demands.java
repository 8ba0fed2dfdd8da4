package batten.fit.mending;

import batten.data.Contour.End;
import batten.data.Points;
import batten.spline.Curve;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/** What the promise asks of one contour's curve, in the unit box. */
public interface Demands {

    /** In order, with no repeats, except that a closed contour has its first point once more at the end. */
    Points points();

    boolean isClosed();

    /** The general one. It is finite. */
    double tolerance();

    /** No more than the general one. */
    double tolerance(int point);

    /** The share of a segment's length by which the curve may leave it, beyond the tolerance. */
    double slack();

    boolean isPinned(int point);

    boolean isCorner(int point);

    /** A unit vector. */
    Optional<double[]> tangent(End end);

    /** The parameters at which a curve, or a piece of one, is too far from the polyline. */
    double[] strays(Curve curve);

    /** For a segment that is farther from the whole curve than the promise allows, how far along it that is, from 0 to 1. */
    IntFunction<OptionalDouble> gaps(Curve curve);

    /** Throws if the work is cancelled. */
    void stopIfCancelled();

    /** The number of points, without the one that closes a contour. */
    default int count() {
        return points().size() - (isClosed() ? 1 : 0);
    }

    /** Round a closed contour, any integer is the index of a point: this one. */
    default int wrap(int point) {
        return isClosed() ? Math.floorMod(point, count()) : point;
    }
}
