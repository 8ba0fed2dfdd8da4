package batten.fit.scan;

import batten.data.UnitBox;
import batten.spline.Hypervolume;
import java.util.Arrays;

/** A spline in the unit box, the result that it gives, and the judge's measurements of that, as seen from the box. */
final class Trial {
    private final Hypervolume spline;
    private final Reconstruction result;
    private final Deviations deviations;
    private final UnitBox box;

    Trial(Hypervolume spline, Reconstruction result, Deviations deviations, UnitBox box) {
        this.spline = spline;
        this.result = result;
        this.deviations = deviations;
        this.box = box;
    }

    Hypervolume spline() {
        return spline;
    }

    Net net() {
        return new Net(spline.knots());
    }

    Reconstruction result() {
        return result;
    }

    double distance(int point) {
        return deviations.distance(point) / box.scale();
    }

    double[] foot(int point) {
        return box.toBox(deviations.feet().get(point));
    }

    double worst() {
        return distance(deviations.worst());
    }

    int[] beyond(double limit) {
        return beyond(deviations.distances(), limit * box.scale());
    }

    /** The indices of the distances, of either sign, that exceed a limit. */
    static int[] beyond(double[] distances, double limit) {
        int[] far = new int[distances.length];
        int found = 0;
        for (int i = 0; i < far.length; i++) {
            far[found] = i;
            found += Math.abs(distances[i]) > limit ? 1 : 0;
        }
        return Arrays.copyOf(far, found);
    }
}
