package batten.fit.curve;

import batten.spline.Curve;

/** An outline with one of the two measures of distance, ready to be held against curves at any tolerance. */
final class Gauge {
    private static final double SHARE_OF_SEGMENT = 0.25;

    private final Outline outline;
    private final boolean hausdorff;
    private final Corridor corridor;

    Gauge(Outline outline, boolean hausdorff) {
        this.outline = outline;
        this.hausdorff = hausdorff;
        corridor = new Corridor(outline.points(), slack());
    }

    Outline outline() {
        return outline;
    }

    Corridor corridor() {
        return corridor;
    }

    boolean isHausdorff() {
        return hausdorff;
    }

    /** The share of a segment's length by which a curve may leave it, beyond the tolerance. */
    double slack() {
        return hausdorff ? 0 : SHARE_OF_SEGMENT;
    }

    /** The curve and the tolerance are in the unit box. */
    Deviation inspect(Curve curve, double tolerance) {
        return new Deviation(this, curve, tolerance);
    }
}
