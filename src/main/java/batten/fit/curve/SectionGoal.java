package batten.fit.curve;

import batten.data.Contour.End;
import batten.data.Points;
import batten.fit.thinning.Goal;
import batten.spline.Curve;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/** Tells the optimiser what the promise asks of one section. */
record SectionGoal(Job job, Gauge gauge) implements Goal {
    @Override
    public Points points() {
        return gauge.outline().points();
    }

    @Override
    public boolean isPinned(int point) {
        boolean end = !gauge.outline().isClosed() && (point == 0 || point == points().size() - 1);
        return !end && gauge.outline().isPinned(point);
    }

    @Override
    public Optional<double[]> tangent(End end) {
        return gauge.outline().tangent(end);
    }

    @Override
    public double slack() {
        return gauge.slack();
    }

    @Override
    public double[] strays(Curve part, double tolerance) {
        return gauge.corridor()
                .straysOf(part, tolerance)
                .mapToDouble(Breach.Stray::t)
                .toArray();
    }

    @Override
    public boolean covers(Supplier<int[]> near, Supplier<Curve> whole, double tolerance) {
        if (!gauge.isHausdorff()) {
            return true;
        }
        Deviation deviation = gauge.inspect(whole.get(), tolerance);
        return Arrays.stream(near.get())
                .filter(point -> point < points().size() - 1)
                .allMatch(segment -> deviation.gapOf(segment, tolerance).isEmpty());
    }

    @Override
    public void stopIfCancelled() {
        job.stopIfCancelled();
    }
}
