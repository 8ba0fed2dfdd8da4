package batten.fit.thinning;

import batten.linalg.Vectors;
import java.util.Arrays;

/** A goal's points and segments, flat. Segment i runs from point i to point i + 1. */
final class Polyline {
    /** A walk to the nearest segment ends after this many that are no nearer. */
    private static final int LOOK_AHEAD = 2;

    final int dimension;
    final boolean ring;
    final double[] coordinates;
    private final double[] allowances;

    Polyline(Goal goal, boolean ring) {
        this.ring = ring;
        dimension = goal.points().dimension();
        coordinates = goal.points().toArray();
        allowances = new double[goal.points().size() - 1];
        Arrays.setAll(allowances, i -> goal.slack() * goal.points().distance(i, i + 1));
    }

    int segments() {
        return allowances.length;
    }

    /** How far the curve may leave a segment, beyond the tolerance. */
    double allowance(int segment) {
        return allowances[segment];
    }

    /** Walks both ways from a segment to the one whose corridor a place is deepest in. */
    int nearestAround(int start, double[] place) {
        int best = wrap(start);
        double least = excess(best, place);
        for (int way = -1; way <= 1; way += 2) {
            for (int i = start + way, misses = 0; misses < LOOK_AHEAD; i += way) {
                double excess = excess(wrap(i), place);
                misses = excess < least ? 0 : misses + 1;
                best = excess < least ? wrap(i) : best;
                least = Math.min(least, excess);
            }
        }
        return best;
    }

    private int wrap(int segment) {
        return ring ? Math.floorMod(segment, segments()) : Math.min(Math.max(segment, 0), segments() - 1);
    }

    private double excess(int segment, double[] place) {
        int from = segment * dimension;
        return Vectors.distanceToSegment(place, 0, coordinates, from, from + dimension, dimension)
                - allowances[segment];
    }

    /** Writes the vector from a segment to a place. */
    void offset(int segment, double[] place, double[] offset) {
        int from = segment * dimension;
        double share = Vectors.shareAlongSegment(place, 0, coordinates, from, from + dimension, dimension);
        for (int axis = 0; axis < dimension; axis++) {
            double start = coordinates[from + axis];
            offset[axis] = place[axis] - start - share * (coordinates[from + dimension + axis] - start);
        }
    }
}
