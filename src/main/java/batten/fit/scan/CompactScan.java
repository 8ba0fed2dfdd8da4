package batten.fit.scan;

import static batten.fit.scan.ScanSettings.CONTROL_POINTS;
import static batten.fit.scan.ScanSettings.ORDER;
import static batten.fit.scan.ScanSettings.TOLERANCE;
import static batten.fit.scan.ScanSettings.TRIM;

import batten.data.Decimals;
import batten.spline.Hypervolume;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Fits smooth splines on ever finer nets, and stops at the first that meets the tolerance. When only a few points are too
 * far, it first tries giving them more weight, which costs no control points.
 */
final class CompactScan {
    static final ScanMethod METHOD = new ScanMethod(
            "compact",
            "Fits smooth splines on ever finer nets, weighting the farthest points, until the tolerance holds.",
            List.of(TOLERANCE, ORDER, CONTROL_POINTS, TRIM),
            CompactScan::run);

    private static final double SMOOTHING = 0.003;

    /** Weighting is tried if no more points than this share and this number are too far, and while they halve. */
    private static final double FEW_SHARE = 0.02;

    private static final int FEW = 200;

    private static final int ROUNDS = 4;

    /** A net is not meshed and measured while the spline's own error is this many tolerances. */
    private static final double HOPELESS = 3;

    /** As shares of the diagonal: the smallest cell, and one that resolves a shape so well that errors should fall. */
    private static final double FINEST_CELL = 0.003;

    private static final double FINE_CELL = 0.006;

    /** A fine net has stalled if it leaves more than this share of the smallest error so far. */
    private static final double PROGRESS = 0.9;

    /** How many finer nets are tried in the hope of fewer handles. */
    private static final int SECOND_OPINIONS = 2;

    private final ScanJob job;
    private final Demands demands;
    private final Multilevel solver;

    private CompactScan(ScanJob job) {
        this.job = job;
        Normals normals = job.begin();
        demands = new Demands(job.scan(), normals, job.anchorsFor(normals));
        solver = new Multilevel(job::stopIfCancelled);
    }

    private static void run(ScanJob job) {
        Optional<List<Integer>> counts = job.fixedCounts();
        if (counts.isPresent()) {
            job.footprint().requireMemoryFor(counts.get());
            new CompactScan(job).fitOn(Net.even(job.scan().bounds(), counts.get()::get, job.get(ORDER)));
        } else {
            new CompactScan(job).climb();
        }
    }

    private void fitOn(Net fixed) {
        List<Net> nets = Multilevel.leadingTo(fixed);
        for (Net coarser : nets.subList(0, nets.size() - 1)) {
            fit(coarser);
            pass(coarser);
        }
        fit(fixed);
        job.finishWith(settle(fixed, job.scan().size()), "came nearest");
        job.giveUpAt(fixed);
    }

    private void climb() {
        List<Net> nets = ladder();
        Trial best = null;
        for (int level = 0; level < nets.size(); level++) {
            Net net = nets.get(level);
            Hypervolume before = level == 0 ? null : solver.spline();
            if (fit(net) > HOPELESS * job.aim() && level < nets.size() - 1) {
                pass(net);
                continue;
            }
            Trial trial = settle(net, few());
            if (trial.worst() <= job.aim()) {
                boolean steady = before == null || job.handles(trial) == 0 || job.handles(before) == job.handles(trial);
                simplify(trial, steady ? List.of() : nets.subList(level + 1, nets.size()));
                return;
            }
            boolean stalled = best != null && trial.worst() > PROGRESS * best.worst() && isFine(net);
            best = best == null || trial.worst() < best.worst() ? trial : best;
            if (stalled || level == nets.size() - 1) {
                giveUp(best, net, stalled);
                return;
            }
        }
    }

    private void giveUp(Trial best, Net last, boolean stalled) {
        job.finishWith(best, "came nearest");
        job.giveUp(
                stalled || last.cell() < FINEST_CELL * Multilevel.GROWTH * diagonal()
                        ? "even " + last + " control points do not follow the scan's noise or finest detail"
                        : "there is no memory for more than " + last + " control points");
    }

    private List<Net> ladder() {
        List<Net> nets = DoubleStream.iterate(
                        Multilevel.FIRST_CELL, cell -> cell >= FINEST_CELL, cell -> cell / Multilevel.GROWTH)
                .mapToObj(cell -> Net.withCell(job.scan().bounds(), cell * diagonal(), job.get(ORDER)))
                .toList();
        long affordable = nets.stream()
                .filter(net -> job.footprint().hasMemoryFor(net.size()))
                .count();
        return nets.subList(0, (int) Math.max(1, affordable));
    }

    /**
     * A handle that comes and goes from net to net is where two surfaces nearly touch, and no feature of the scan. Of the
     * meshes that meet the tolerance, the one with the fewest handles stays.
     */
    private void simplify(Trial first, List<Net> finer) {
        Trial simplest = first;
        int handles = job.handles(first);
        for (Net net : finer.subList(0, Math.min(SECOND_OPINIONS, finer.size()))) {
            fit(net);
            Trial trial = settle(net, few());
            int now = job.handles(trial);
            simplest = trial.worst() <= job.aim() && now < job.handles(simplest) ? trial : simplest;
            if (now > handles + 1) {
                job.note("Finer nets only add handles, so the tolerance is probably below the scan's noise.");
            }
            if (now >= handles || now == 0 || isFine(net)) {
                break;
            }
            handles = now;
        }
        job.finishWith(simplest, "met the tolerance with the fewest handles");
    }

    /** Measures the fit on a net, and weights far points unless there are more than {@code most}. Returns the best trial. */
    private Trial settle(Net net, int most) {
        Trial trial = job.test(solver.spline());
        job.step(trial, caption(net));
        Trial best = trial;
        for (int round = 0; round < ROUNDS && trial.worst() > job.aim(); round++) {
            int[] far = trial.beyond(job.aim());
            if (far.length > (most >> round) + 3) {
                break;
            }
            demands.weighFarPoints(trial, job.aim());
            if (round > 0) {
                demands.tie(far, trial);
            }
            fit(net);
            trial = job.test(solver.spline());
            String caption = "More weight for " + Decimals.count(far.length, "point") + " beyond the tolerance.";
            job.step(trial, caption, job.targets(far));
            best = trial.worst() < best.worst() ? trial : best;
        }
        demands.relax();
        return best;
    }

    /** Returns the spline's largest error at a point. */
    private double fit(Net net) {
        return solver.fit(net, demands.sitesFor(net), SMOOTHING);
    }

    /** A step for a net that is only on the way to finer ones. */
    private void pass(Net net) {
        Hypervolume spline = solver.spline();
        job.preview(() -> spline, caption(net));
    }

    private int few() {
        return (int) Math.min(FEW, FEW_SHARE * job.scan().size());
    }

    private boolean isFine(Net net) {
        return net.cell() < FINE_CELL * diagonal();
    }

    private double diagonal() {
        return job.scan().bounds().diagonal();
    }

    private static String caption(Net net) {
        return "A smooth fit with " + net + " control points.";
    }
}
