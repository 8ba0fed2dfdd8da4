package batten.fit.scan;

import batten.data.Decimals;
import batten.fit.Highlight;
import batten.spline.Hypervolume;
import java.util.Optional;

/**
 * {@link CompactScan}'s work on one net after another: a smooth fit, and then mending where points are too far from its
 * mesh, which costs no control points. A {@link Nudge} mends quickly. Where that will not do, the far points get more
 * weight in a new fit, which keeps the inside of thin parts better.
 */
final class Settler {
    private static final double SMOOTHING = 0.003;

    /** Of the solver's residual. Solving further hardly brings the surface nearer to the points. */
    private static final double REDUCTION = 0.03;

    /** Mending is tried if no more points than this share and this number are too far, and while they halve. */
    private static final double FEW_SHARE = 0.02;

    private static final int FEW = 200;

    private static final int ROUNDS = 4;

    /** As a share of the diagonal: a tolerance within which a nudge can lose a thin part. Fits are quick at that size. */
    private static final double LOOSE = 0.007;

    /** In cells. A nudge that moves a control point farther leaves thin rims ragged. */
    private static final double GENTLE = 0.6;

    /** Up to this share of the few, far points are the tips of a shape and no rim, and may have any nudge. */
    private static final double TIPS = 0.15;

    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final ScanJob job;
    private final Demands demands;
    private final Multilevel solver;

    Settler(ScanJob job) {
        this.job = job;
        Normals normals = job.begin();
        demands = new Demands(job.scan(), normals, job.anchorsFor(normals));
        solver = new Multilevel(REDUCTION, job::stopIfCancelled);
    }

    /** On the last net, before any nudge. */
    Hypervolume smoothFit() {
        return solver.spline();
    }

    /** For a net that is only on the way to finer ones. */
    void pass(Net net) {
        preview(fit(net));
    }

    /** The best that a net gives; but no mesh is made of a net that the {@link Forecast} holds too coarse to mend. */
    Optional<Trial> settleIfPromising(Net net) {
        Hypervolume smooth = fit(net);
        Nudge nudge = nudgeOf(smooth);
        int[] far = nudge.far();
        if (far.length <= few() && job.aim() > LOOSE * job.scan().bounds().diagonal()) {
            return Optional.of(mend(nudge, test(smooth, caption(net)), few(), 0));
        }
        double reach = far.length > TIPS * few() ? GENTLE : UNLIMITED;
        if (far.length > few() || !nudge.pull(reach) || nudge.far().length > 0) {
            preview(smooth);
            return Optional.empty();
        }
        if (far.length == 0) {
            return Optional.of(mend(nudge, test(nudge.spline(), caption(net)), few(), reach));
        }
        preview(smooth);
        return Optional.of(mend(nudge, test(nudge, "A nudge toward ", far), few(), reach));
    }

    /** The best that a net gives, with nudges of any size. */
    Trial settle(Net net) {
        return settle(net, few());
    }

    /** As {@link #settle(Net)}, and it mends up to {@code most} points. */
    Trial settle(Net net, int most) {
        Hypervolume smooth = fit(net);
        Trial trial = test(smooth, caption(net));
        return mend(nudgeOf(smooth), trial, most, UNLIMITED);
    }

    /** Goes on from the trial of a nudge's spline, and returns the best trial. */
    private Trial mend(Nudge begun, Trial first, int most, double reach) {
        Nudge nudge = begun;
        Trial trial = first;
        Trial best = first;
        for (int round = 0; round < ROUNDS && trial.worst() > job.aim(); round++) {
            int[] far = trial.beyond(job.aim());
            if (far.length > (most >> round) + 3) {
                break;
            }
            nudge.learn(trial);
            if (!demands.tie(far, trial) && far.length <= few() && nudge.pull(reach)) {
                trial = test(nudge, "A nudge toward ", far);
            } else {
                demands.weighFarPoints(trial, job.aim());
                nudge = nudgeOf(fit(trial.net()));
                trial = test(nudge, "More weight for ", far);
            }
            best = trial.worst() < best.worst() ? trial : best;
        }
        demands.relax();
        return best;
    }

    private Hypervolume fit(Net net) {
        solver.fit(net, demands.sitesFor(net), SMOOTHING);
        return solver.spline();
    }

    private Nudge nudgeOf(Hypervolume smooth) {
        return new Nudge(job.scan().places(), smooth, job.aim(), job::stopIfCancelled);
    }

    private void preview(Hypervolume smooth) {
        job.preview(() -> smooth, caption(new Net(smooth.knots())));
    }

    private Trial test(Nudge nudge, String remedy, int[] far) {
        String caption = remedy + Decimals.count(far.length, "point") + " beyond the tolerance.";
        return test(nudge.spline(), caption, job.targets(far));
    }

    private Trial test(Hypervolume spline, String caption, Highlight... highlights) {
        Trial trial = job.test(spline);
        job.step(trial, caption, highlights);
        return trial;
    }

    private int few() {
        return (int) Math.min(FEW, FEW_SHARE * job.scan().size());
    }

    private static String caption(Net net) {
        return "A smooth fit with " + net + " control points.";
    }
}
