package batten.fit.curve;

import batten.data.Points;
import batten.linalg.Vectors;
import batten.spline.Bezier;
import batten.spline.CapsuleTree;
import batten.spline.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a curve may go: the union of a capsule around each segment of a polyline, whose radius is the tolerance plus a
 * share of the segment's length.
 *
 * <p>Staying inside is proved, not sampled. A capsule is convex, so a Bézier piece is inside if its control points are
 * inside one capsule; any other piece is halved, until its middle is found outside. Safe to share between threads.
 */
final class Corridor {
    /** A piece this many times halved is a millionth of a millionth of its span, and is judged by its middle. */
    private static final int MAX_HALVINGS = 40;

    /** Once a stray is found, only one this many times as far is worth finding. */
    private static final double FARTHER = 1.05;

    private final int dimension;
    private final double[] vertices;
    private final double[] allowances;
    private final CapsuleTree tree;

    Corridor(Points polyline, double shareOfSegment) {
        dimension = polyline.dimension();
        vertices = polyline.toArray();
        allowances = new double[polyline.size() - 1];
        Arrays.setAll(allowances, i -> shareOfSegment * polyline.distance(i, i + 1));
        tree = new CapsuleTree(dimension, vertices, allowances);
    }

    /** For each span that leaves the corridor, the place, or nearly, where it is farthest outside. Lazy. */
    Stream<Breach.Stray> straysOf(Curve curve, double tolerance) {
        return curve.pieces().stream().flatMap(piece -> {
            Search search = new Search(tolerance);
            search.examine(piece, 0);
            return Stream.ofNullable(search.worst);
        });
    }

    private double excess(double[] points, int at, int segment) {
        int from = segment * dimension;
        return Vectors.distanceToSegment(points, at, vertices, from, from + dimension, dimension) - allowances[segment];
    }

    private final class Search implements CapsuleTree.Link {
        private double limit;
        private Breach.@Nullable Stray worst;
        private double[] probe = new double[0];
        private int nearest;
        private double least;

        Search(double tolerance) {
            limit = tolerance;
        }

        void examine(Bezier piece, int halvings) {
            List<Bezier> halves = piece.halves();
            probe = halves.get(1).controlPoint(0);
            least = excess(probe, 0, nearest);
            tree.search(probe, least, this);
            if (least > limit) {
                worst = new Breach.Stray(halves.get(1).start(), least);
                limit = FARTHER * least;
            }
            int segment = nearest;
            for (Bezier half : halves) {
                if (halvings < MAX_HALVINGS && !isInside(half, segment)) {
                    examine(half, halvings + 1);
                }
            }
        }

        private boolean isInside(Bezier piece, int segment) {
            double[] control = piece.controlPoints();
            for (int at = 0; at < control.length; at += dimension) {
                if (excess(control, at, segment) > limit) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public double distance(int segment) {
            double excess = excess(probe, 0, segment);
            if (excess < least) {
                least = excess;
                nearest = segment;
            }
            return excess;
        }
    }
}
