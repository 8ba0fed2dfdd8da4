package batten.fit.curve;

import batten.spline.KnotVector;
import java.util.stream.IntStream;

/** The two ways in which Park and Lee derive knots from parameters. Both leave a station in every span. */
final class KnotPlacement {
    private KnotPlacement() {}

    /** Section 3.3: a control point for each chosen station, and a knot at the mean of each run of {@code degree}. */
    static KnotVector averaged(Stations stations, int[] chosen) {
        boolean periodic = stations.isPeriodic();
        int count = chosen.length - (periodic ? 1 : 0);
        int degree = degree(stations, count);
        double[] breaks = new double[spans(stations, count) + 1];
        for (int i = periodic ? 0 : 1; i < breaks.length - 1; i++) {
            int first = periodic ? i - (degree - 1) / 2 : i;
            for (int j = first; j < first + degree; j++) {
                breaks[i] += stations.parameter(chosen[Math.floorMod(j, count)]) + Math.floorDiv(j, count);
            }
            breaks[i] /= degree;
        }
        breaks[breaks.length - 1] = breaks[0] + stations.parameter(stations.size() - 1);
        return knots(stations, degree, breaks);
    }

    /** Eq. 2, after Piegl and Tiller: equally many stations in each span. */
    static KnotVector even(Stations stations, int count) {
        if (count >= stations.capacity()) {
            return averaged(stations, IntStream.range(0, stations.size()).toArray());
        }
        double[] breaks = new double[spans(stations, count) + 1];
        for (int i = 1; i < breaks.length; i++) {
            double position = (double) i * stations.size() / (breaks.length - 1);
            int j = (int) position;
            double below = stations.parameter(j - 1);
            breaks[i] = j == stations.size() ? below : below + (position - j) * (stations.parameter(j) - below);
        }
        return knots(stations, degree(stations, count), breaks);
    }

    /** The fewest control points with which a curve has the chosen order, if there are stations enough. */
    static int fewest(Stations stations) {
        return Math.min(
                stations.capacity(),
                Math.max(stations.order(), stations.outline().isClosed() ? 3 : 2));
    }

    private static int degree(Stations stations, int count) {
        return (stations.isPeriodic() ? stations.order() : Math.min(stations.order(), count)) - 1;
    }

    private static int spans(Stations stations, int count) {
        return stations.isPeriodic() ? count : count - degree(stations, count);
    }

    private static KnotVector knots(Stations stations, int degree, double[] breaks) {
        return stations.isPeriodic() ? KnotVector.periodic(degree, breaks) : KnotVector.clamped(degree, breaks);
    }
}
