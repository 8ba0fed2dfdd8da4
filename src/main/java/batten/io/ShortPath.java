package batten.io;

import batten.data.Points;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A short open path through points: nearest neighbours, improved by reversing stretches as in Croes, "A method for
 * solving traveling-salesman problems". That costs the square of the count, so of many points only a skeleton is ordered
 * so, and the others by where they lie along it.
 */
final class ShortPath {
    private static final int SKELETON = 2000;
    private static final int MOST_PASSES = 40;

    private ShortPath() {}

    /** The indices in order, from the end with the smaller x. */
    static int[] through(Points points) {
        int[] path = spread(points.size(), SKELETON);
        if (path.length < 2) {
            return path;
        }
        followNearest(points, path);
        int passes = 0;
        while (passes < MOST_PASSES && untangle(points, path)) {
            passes++;
        }
        if (points.get(path[0], 0) > points.get(path[path.length - 1], 0)) {
            reverse(path, 0, path.length - 1);
        }
        return path.length == points.size() ? path : along(points.select(path), points);
    }

    /** At most so many indices below {@code size}, evenly spread. */
    static int[] spread(int size, int most) {
        int count = Math.min(size, most);
        return IntStream.range(0, count)
                .map(i -> (int) ((long) i * size / count))
                .toArray();
    }

    /** Grows the path at whichever end has the nearer free point, so that it need not start at an end of the shape. */
    private static void followNearest(Points points, int[] path) {
        for (int done = 1; done < path.length; done++) {
            int ahead = nearest(points, path[done - 1], path, done);
            int behind = nearest(points, path[0], path, done);
            if (points.distance(path[0], path[behind]) < points.distance(path[done - 1], path[ahead])) {
                reverse(path, 0, done - 1);
                ahead = behind;
            }
            reverse(path, done, ahead);
        }
    }

    private static int nearest(Points points, int point, int[] path, int from) {
        int best = from;
        double least = Double.POSITIVE_INFINITY;
        for (int i = from; i < path.length; i++) {
            double distance = points.distance(point, path[i]);
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    /** Reverses each stretch whose reversal shortens the path. True if there was one. */
    private static boolean untangle(Points points, int[] path) {
        boolean shortened = false;
        for (int from = 0; from < path.length; from++) {
            for (int to = from + 1; to < path.length; to++) {
                double now = link(points, path, from - 1, from) + link(points, path, to, to + 1);
                if (link(points, path, from - 1, to) + link(points, path, from, to + 1) < now * (1 - 1e-12)) {
                    reverse(path, from, to);
                    shortened = true;
                }
            }
        }
        return shortened;
    }

    /** Zero beyond the path's ends. */
    private static double link(Points points, int[] path, int i, int j) {
        return i < 0 || j == path.length ? 0 : points.distance(path[i], path[j]);
    }

    private static void reverse(int[] path, int from, int to) {
        for (int i = from, j = to; i < j; i++, j--) {
            int kept = path[i];
            path[i] = path[j];
            path[j] = kept;
        }
    }

    private static int[] along(Points skeleton, Points points) {
        double[] bones = skeleton.toArray();
        double[] stations = new double[points.size()];
        Arrays.parallelSetAll(stations, i -> station(bones, points.get(i)));
        return rising(stations);
    }

    /** The indices of the stations, from the lowest to the highest. Equal ones keep their order. */
    static int[] rising(double[] stations) {
        return IntStream.range(0, stations.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> stations[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    /** The number of the skeleton's nearest segment, plus the share of it at which the point lies. */
    private static double station(double[] skeleton, double[] point) {
        int dimension = point.length;
        int segments = skeleton.length / dimension - 1;
        double least = Double.POSITIVE_INFINITY;
        double station = 0;
        for (int segment = 0; segment < segments; segment++) {
            double length = 0;
            double along = 0;
            double away = 0;
            for (int axis = 0, at = segment * dimension; axis < dimension; axis++, at++) {
                double step = skeleton[at + dimension] - skeleton[at];
                double offset = point[axis] - skeleton[at];
                length += step * step;
                along += step * offset;
                away += offset * offset;
            }
            double share = along <= 0 ? 0 : along >= length ? 1 : along / length;
            double squared = away - share * (2 * along - share * length);
            if (squared < least && length > 0) {
                least = squared;
                boolean beyond = (segment == 0 && along < 0) || (segment == segments - 1 && along > length);
                station = segment + (beyond ? along / length : share);
            }
        }
        return station;
    }
}
