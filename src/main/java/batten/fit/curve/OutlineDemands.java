package batten.fit.curve;

import batten.data.Contour.End;
import batten.data.Points;
import batten.fit.mending.Demands;
import batten.spline.Curve;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/** Tells the mender what the judge will ask. The checkpoint throws if the work is cancelled. */
record OutlineDemands(CurveJudge judge, double tolerance, BitSet corners, Runnable checkpoint) implements Demands {

    private Outline outline() {
        return judge.gauge().outline();
    }

    @Override
    public Points points() {
        return outline().points();
    }

    @Override
    public boolean isClosed() {
        return outline().isClosed();
    }

    @Override
    public double tolerance(int point) {
        return Math.min(judge.aimFor(judge.ownTolerances().ofPoint(point)), tolerance);
    }

    @Override
    public double slack() {
        return judge.gauge().slack();
    }

    @Override
    public boolean isPinned(int point) {
        return outline().isPinned(point);
    }

    @Override
    public boolean isCorner(int point) {
        return corners.get(point);
    }

    @Override
    public Optional<double[]> tangent(End end) {
        return outline().tangent(end);
    }

    @Override
    public double[] strays(Curve curve) {
        return judge.gauge()
                .corridor()
                .straysOf(curve, tolerance)
                .mapToDouble(Breach.Stray::t)
                .toArray();
    }

    @Override
    public IntFunction<OptionalDouble> gaps(Curve curve) {
        if (!judge.gauge().isHausdorff()) {
            return segment -> OptionalDouble.empty();
        }
        Deviation deviation = judge.gauge().inspect(curve, tolerance);
        return segment -> deviation.gapOf(segment, Math.max(tolerance(segment), tolerance(segment + 1))).stream()
                .mapToDouble(Breach.Gap::share)
                .findAny();
    }

    @Override
    public void stopIfCancelled() {
        checkpoint.run();
    }
}
