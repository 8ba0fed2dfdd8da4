package batten.io.export;

import static batten.io.export.StepEntities.entity;

import batten.data.Points;
import batten.spline.KnotVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Adds curves, surfaces and faces to a STEP file. Each method returns the reference to what it added. */
record StepGeometry(StepEntities step) {
    static final String UNNAMED = "''";
    private static final String UNSPECIFIED = ".UNSPECIFIED.";

    /** Whether a shape crosses itself is not known. */
    private static final String UNKNOWN = ".U.";

    String point(double... place) {
        return step.add("CARTESIAN_POINT", UNNAMED, Arrays.stream(place).boxed().toList());
    }

    String curve(Nurbs curve) {
        KnotVector knots = curve.knots(0);
        List<?> points = row(0, knots.size(), i -> point(curve.points().get(i)));
        return spline(
                "CURVE",
                List.of(knots.degree(), points, UNSPECIFIED, curve.isClosed(0), UNKNOWN),
                List.of(multiplicities(knots), distinct(knots), UNSPECIFIED),
                curve.isRational() ? row(0, knots.size(), curve::weight) : List.of());
    }

    /** The whole surface within its four sides. A side that is only a point is left out, and a seam is used twice. */
    String face(Nurbs surface) {
        Rim rim = new Rim(surface);
        List<Optional<String>> starts = List.of(rim.edge(0, false), rim.edge(1, false));
        List<Optional<String>> ends = IntStream.range(0, 2)
                .mapToObj(direction -> surface.isClosed(direction) ? starts.get(direction) : rim.edge(direction, true))
                .toList();
        List<String> loop = new ArrayList<>();
        starts.get(1).ifPresent(edge -> loop.add(oriented(edge, true)));
        ends.get(0).ifPresent(edge -> loop.add(oriented(edge, true)));
        ends.get(1).ifPresent(edge -> loop.add(oriented(edge, false)));
        starts.get(0).ifPresent(edge -> loop.add(oriented(edge, false)));
        String bound = step.add("FACE_OUTER_BOUND", UNNAMED, step.add("EDGE_LOOP", UNNAMED, loop), true);
        return step.add("ADVANCED_FACE", UNNAMED, List.of(bound), surface(surface), true);
    }

    private String oriented(String edge, boolean forwards) {
        return step.add("ORIENTED_EDGE", UNNAMED, "*", "*", edge, forwards);
    }

    private String surface(Nurbs surface) {
        KnotVector u = surface.knots(0);
        KnotVector v = surface.knots(1);
        List<?> points = net(surface, i -> point(surface.points().get(i)));
        return spline(
                "SURFACE",
                List.of(u.degree(), v.degree(), points, UNSPECIFIED, surface.isClosed(0), surface.isClosed(1), UNKNOWN),
                List.of(multiplicities(u), multiplicities(v), distinct(u), distinct(v), UNSPECIFIED),
                surface.isRational() ? net(surface, surface::weight) : List.of());
    }

    /** STEP has no single type with both knots and weights, so a rational spline lists all its supertypes. */
    private String spline(String kind, List<?> shape, List<?> knots, List<?> weights) {
        String withKnots = "B_SPLINE_" + kind + "_WITH_KNOTS";
        if (weights.isEmpty()) {
            List<Object> attributes = new ArrayList<>(List.of(UNNAMED));
            attributes.addAll(shape);
            attributes.addAll(knots);
            return step.add(withKnots, attributes.toArray());
        }
        return step.addComplex(
                entity("REPRESENTATION_ITEM", UNNAMED),
                entity("GEOMETRIC_REPRESENTATION_ITEM"),
                entity(kind),
                entity("BOUNDED_" + kind),
                entity("B_SPLINE_" + kind, shape.toArray()),
                entity(withKnots, knots.toArray()),
                entity("RATIONAL_B_SPLINE_" + kind, weights));
    }

    private static List<?> net(Nurbs surface, IntFunction<?> item) {
        int columns = surface.knots(1).size();
        return row(0, surface.knots(0).size(), row -> row(row * columns, columns, item));
    }

    private static List<?> row(int first, int count, IntFunction<?> item) {
        return IntStream.range(first, first + count).mapToObj(item).toList();
    }

    private static List<Double> distinct(KnotVector knots) {
        return Arrays.stream(knots.breaks())
                .map(t -> t + 0.0)
                .distinct()
                .boxed()
                .toList();
    }

    private static List<Integer> multiplicities(KnotVector knots) {
        return distinct(knots).stream().map(knots::multiplicity).toList();
    }

    /** The edges of one surface, which share a vertex wherever their ends meet. */
    private final class Rim {
        private final Nurbs surface;
        private final double resolution;
        private final List<double[]> corners = new ArrayList<>();
        private final List<String> vertices = new ArrayList<>();

        Rim(Nurbs surface) {
            this.surface = surface;
            resolution = Nurbs.resolution(surface.points().bounds());
        }

        Optional<String> edge(int direction, boolean atEnd) {
            Nurbs side = surface.side(direction, atEnd);
            Points points = side.points();
            if (points.bounds().diagonal() <= resolution) {
                return Optional.empty();
            }
            String from = vertex(points.get(0));
            String to = vertex(points.get(points.size() - 1));
            return Optional.of(step.add("EDGE_CURVE", UNNAMED, from, to, curve(side), true));
        }

        private String vertex(double[] place) {
            for (int i = 0; i < corners.size(); i++) {
                if (Points.of(3, List.of(corners.get(i), place)).distance(0, 1) <= 2 * resolution) {
                    return vertices.get(i);
                }
            }
            String vertex = step.add("VERTEX_POINT", UNNAMED, point(place));
            corners.add(place);
            vertices.add(vertex);
            return vertex;
        }
    }
}
