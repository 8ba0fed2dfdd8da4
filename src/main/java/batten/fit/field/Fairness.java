package batten.fit.field;

import batten.data.Bounds;
import batten.spline.Hypervolume;
import batten.spline.KnotVector;
import java.util.function.Predicate;

/**
 * Whether a model behaves between and beyond the sites about as well as a reference that has knots to spare. Meeting
 * the tolerance says nothing of that: with just enough control points, a spline swings wildly wherever it is not held.
 */
final class Fairness implements Predicate<Trial> {
    /** How many times the reference's energy is allowed. */
    private static final double ENERGY = 1.5;

    /** How much farther than the reference a model may leave the range of the values, as a share of that range. */
    private static final double OVERSHOOT = 0.03;

    private final FieldJudge judge;
    private final double energy;
    private final double overshoot;

    Fairness(Trial reference, FieldJudge judge) {
        this.judge = judge;
        energy = ENERGY * (reference.energy().bend() + Bending.Energy.FLAT.bend());
        overshoot = Math.max(overshootOf(reference.model()), judge.aim()) + OVERSHOOT * judge.range();
    }

    @Override
    public boolean test(Trial trial) {
        return trial.energy().bend() <= energy && overshootOf(trial.model()) <= overshoot;
    }

    /** Probed at the Greville abscissae, near which a spline has its extremes, and halfway between them. */
    private double overshootOf(Hypervolume model) {
        Hypervolume.Evaluator evaluator = model.evaluator();
        Bounds range = judge.values();
        double[] site = new double[model.inputs()];
        double[] found = new double[model.values()];
        double farthest = 0;
        for (int probe = 0; probe < 2 * model.size(); probe++) {
            int rest = probe / 2;
            for (int input = 0; input < site.length; input++) {
                KnotVector knots = model.knots().get(input);
                int index = rest % knots.size();
                site[input] = (knots.greville(index) + knots.greville(Math.max(index - probe % 2, 0))) / 2;
                rest /= knots.size();
            }
            evaluator.evaluate(site, found);
            for (int value = 0; value < found.length; value++) {
                farthest = Math.max(farthest, Math.abs(found[value] - range.centre(value)) - range.extent(value) / 2);
            }
        }
        return farthest;
    }
}
