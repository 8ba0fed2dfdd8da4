package batten.document.curve;

import batten.data.Contour;
import batten.fit.Settings;
import batten.fit.loft.LoftSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps an interpolation's knots and weights usable while the points that they are counted for come and go. */
final class CarriedLists {
    private CarriedLists() {}

    /** Knots go back to automatic. Weights stay with their points if one point is added or removed. */
    static Settings from(List<Contour> before, List<Contour> after, Settings settings) {
        if (before.size() == after.size()
                && IntStream.range(0, before.size()).allMatch(i -> countAlike(before.get(i), after.get(i)))) {
            return settings;
        }
        Settings bare = settings.without(LoftSettings.KNOTS).without(LoftSettings.WEIGHTS);
        List<Double> weights = new ArrayList<>(settings.get(LoftSettings.WEIGHTS));
        if (before.size() != 1
                || after.size() != 1
                || weights.size() != before.get(0).size()) {
            return bare;
        }
        int at = firstDifference(before.get(0), after.get(0));
        switch (after.get(0).size() - weights.size()) {
            case 1 -> weights.add(at, 1.0);
            case -1 -> weights.remove(at);
            default -> {}
        }
        return weights.size() == after.get(0).size() ? bare.with(LoftSettings.WEIGHTS, weights) : bare;
    }

    private static boolean countAlike(Contour one, Contour other) {
        return one.size() == other.size() && one.isClosed() == other.isClosed();
    }

    private static int firstDifference(Contour one, Contour other) {
        int shared = Math.min(one.size(), other.size());
        return IntStream.range(0, shared)
                .filter(i -> !Arrays.equals(one.points().get(i), other.points().get(i)))
                .findFirst()
                .orElse(shared);
    }
}
