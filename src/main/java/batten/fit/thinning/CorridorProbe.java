package batten.fit.thinning;

import batten.linalg.Vectors;

/**
 * From a place on the curve to the polyline, where feet are too far apart to hold the curve by themselves. The place
 * keeps its share of the way along a span, and is measured against the segments that were near it at first.
 */
final class CorridorProbe extends Probe {
    /** This much of a segment's allowance is free, so that a curve can round sparse points without being pulled in. */
    private static final double FREE = 0.6;

    /** Probes only sample the curve, so they leave some room for what lies between them. */
    private static final double MARGIN = 0.97;

    private final int onSpan;
    private final double share;
    private final Polyline polyline;
    private final double tolerance;
    private int segment;
    private int trialSegment;
    private double trialScale;

    /** The search for the nearest segment starts at the given one. */
    CorridorProbe(Strip strip, double t, Polyline polyline, int segment, double tolerance) {
        strip.moveTo(t);
        onSpan = strip.span;
        share = (strip.t - strip.knots[strip.window.degree + onSpan]) / strip.width(onSpan);
        this.polyline = polyline;
        this.segment = segment;
        this.tolerance = tolerance;
        scale = tolerance;
    }

    @Override
    void measure(Strip strip) {
        strip.moveTo(strip.knots[strip.window.degree + onSpan] + share * strip.width(onSpan));
        int nearest = polyline.nearestAround(segment, strip.position);
        double allowance = polyline.allowance(nearest);
        double reach = MARGIN * (tolerance + allowance) - FREE * allowance;
        polyline.offset(nearest, strip.position, trial.frame);
        double distance = Math.sqrt(Vectors.dot(trial.frame, 0, trial.frame, 0, strip.window.dimension));
        trialSegment = nearest;
        trialScale = reach;
        read(strip, distance, Math.max(0, distance - FREE * allowance) / reach);
    }

    @Override
    void keep() {
        super.keep();
        segment = trialSegment;
        scale = trialScale;
    }

    @Override
    void linearise(Equations equations, int dimension, Loss loss) {
        if (kept.error > 0) {
            super.linearise(equations, dimension, loss);
        }
    }
}
