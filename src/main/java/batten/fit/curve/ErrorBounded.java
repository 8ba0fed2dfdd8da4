package batten.fit.curve;

import static batten.fit.curve.CurveSettings.ALPHA;
import static batten.fit.curve.CurveSettings.CONTROL_POINTS;
import static batten.fit.curve.CurveSettings.DISTANCE;
import static batten.fit.curve.CurveSettings.ORDER;
import static batten.fit.curve.CurveSettings.PARAMETERS;
import static batten.fit.curve.CurveSettings.TOLERANCE;

import batten.data.Contour.End;
import batten.data.Decimals;
import batten.data.Points;
import batten.data.Scatter;
import batten.fit.Highlight;
import batten.fit.Highlight.Kind;
import batten.fit.field.Refinement;
import batten.spline.Curve;
import batten.spline.Hypervolume;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Park's {@link Refinement} with one input, the parameter. As in the paper, a point's error is its distance from the
 * curve <i>at its own parameter</i>, which is never less than the true one, and the ends are free. Once all points are
 * within the tolerance, each place where the curve strays is absorbed as if it were new data.
 */
final class ErrorBounded {
    static final CurveMethod METHOD = new CurveMethod(
            "refine",
            "Starts from least squares, then inserts a knot at the worst point and moves one control point to meet it.",
            List.of(TOLERANCE, ALPHA, ORDER, CONTROL_POINTS, PARAMETERS, DISTANCE),
            job -> new ErrorBounded(job).run());

    private static final int STEPS_PER_POINT = 30;
    private static final int MIN_STEPS = 10_000;
    private static final int MAX_STEPS = 50_000;

    private final Job job;
    private final Stations stations;
    private final boolean fixed;
    private final int maxCount;
    private final Scatter data;
    private final Deque<Breach> breaches = new ArrayDeque<>();
    private Refinement refinement;
    private boolean constraintsMet = true;

    private ErrorBounded(Job job) {
        this.job = job;
        stations = Stations.clamped(job);
        fixed = job.fixedCount().isPresent();
        maxCount = fixed ? stations.withRepeats(job.fixedCount().getAsInt()) : Integer.MAX_VALUE;
        data = new Scatter(stations.parameters(), stations.points());
        refinement = refinementOf(startingCurve());
    }

    /** The paper lets the order drop for good. Here it drops only for a curve that needs no refining. */
    private Curve startingCurve() {
        int count = Math.min(PlainLeastSquares.countFromAlpha(job, stations), maxCount);
        Curve curve = PlainLeastSquares.fit(job, stations, count);
        int full = Math.min(stations.order(), maxCount);
        boolean done = !fixed && job.accepts(curve);
        return count >= full || done ? curve : PlainLeastSquares.fit(job, stations.atLeast(full), full);
    }

    private Refinement refinementOf(Curve curve) {
        return new Refinement(Hypervolume.of(List.of(curve.knots()), curve.dimension(), curve.controlPoints()), data);
    }

    private static Curve curveOf(Hypervolume model) {
        return Curve.of(model.knots().get(0), model.values(), model.coefficients());
    }

    private void run() {
        int limit = (int) Math.min(MAX_STEPS, MIN_STEPS + (long) STEPS_PER_POINT * stations.size());
        job.giveUp("refining had not settled after " + limit + " steps");
        int step = 0;
        while (step < limit && refinement.model().size() < maxCount && advance()) {
            step++;
        }
        if (refinement.model().size() == maxCount) {
            job.giveUpAt(job.fixedCount().orElseThrow());
        }
        if (!constraintsMet) {
            restoreConstraints();
        }
    }

    /** Takes one step; false if there is nothing left to do. */
    private boolean advance() {
        int worst = refinement.worstSite();
        double error = refinement.error(worst);
        if (error > (fixed ? job.outline().rounding() : job.judge().aim())) {
            absorb(
                    stations.parameter(worst),
                    "Point " + job.outline().numberOf(worst) + " was the worst, " + job.length(error)
                            + " off at its parameter");
            return true;
        }
        if (breaches.isEmpty() && !constraintsMet) {
            restoreConstraints();
            return true;
        }
        if (breaches.isEmpty()) {
            Deviation deviation = job.judge().inspect(curveOf(refinement.model()));
            if (!deviation.meetsConstraints()) {
                int end = deviation.missedTangent().filter(End.FINISH::equals).isPresent() ? stations.size() - 2 : 0;
                int point = Math.min(deviation.missedPin().orElse(end), stations.size() - 2);
                absorb((stations.parameter(point) + stations.parameter(point + 1)) / 2, "The constraints needed room");
                return true;
            }
            // The worse half is mended before the curve is searched again.
            List<Breach> found = deviation
                    .breaches()
                    .sorted(Comparator.comparingDouble(Breach::distance).reversed())
                    .toList();
            breaches.addAll(found.subList(0, (found.size() + 1) / 2));
        }
        Breach breach = breaches.poll();
        if (breach != null) {
            absorb(stations.parameterOf(breach), "The curve and the polyline parted between two points");
        }
        return breach != null;
    }

    private void absorb(double u, String reason) {
        double[] target = stations.onPolyline(u);
        Refinement.Move move = refinement.absorb(new double[] {u}, target);
        Hypervolume model = refinement.model();
        constraintsMet = !job.outline().hasConstraints();
        double knot = move.knot(0);
        String action = Double.isNaN(knot)
                ? "it has a control point"
                : "a knot at " + Decimals.brief(knot) + " gives it a control point";
        job.step(() -> curveOf(model), () -> reason + ": " + action + ", which moves to meet it.", () -> {
            List<Highlight> highlights = new ArrayList<>(List.of(
                    new Highlight(Kind.PARAMETERS, stations.parameters()),
                    job.place(Kind.TARGET, target),
                    job.place(Kind.CONTROL_POINT_MOVED, curveOf(model).controlPoint(move.controlPoint()))));
            if (!Double.isNaN(knot)) {
                highlights.add(new Highlight(Kind.KNOTS_ADDED, Points.of(1, knot)));
            }
            return highlights;
        });
    }

    /** Moving one control point can drag the curve off a pin; the least change of them all puts it back. */
    private void restoreConstraints() {
        Curve dragged = curveOf(refinement.model());
        Curve curve = CoefficientRows.approximate(dragged, dragged.knots(), stations, false);
        refinement = refinementOf(curve);
        constraintsMet = true;
        job.step(
                curve,
                () -> "Put the curve back on its pins and tangents.",
                () -> List.of(stations.parametersOn(curve)));
    }
}
