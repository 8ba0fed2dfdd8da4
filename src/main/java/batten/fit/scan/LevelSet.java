package batten.fit.scan;

import batten.linalg.Vectors;
import batten.spline.Hypervolume;
import batten.spline.KnotVector;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The surface on which a trivariate spline is zero. The spline is positive inside. */
final class LevelSet {
    private static final int VALUE = 3;

    private final Net net;
    private final double[] coefficients;

    LevelSet(Hypervolume spline) {
        net = new Net(spline.knots());
        coefficients = spline.coefficients();
    }

    /** On a grid that follows the knots, with lines at most {@code spacing} apart. Where it meets the box, that closes it. */
    Triangles triangles(double spacing, Runnable checkpoint) {
        double[][] lines =
                net.knots().stream().map(knots -> lines(knots, spacing)).toArray(double[][]::new);
        AxisMap alongX = AxisMap.sampling(net.along(0), lines[0]);
        AxisMap alongY = AxisMap.sampling(net.along(1), lines[1]);
        AxisMap alongZ = AxisMap.sampling(net.along(2), lines[2]);
        Triangles mesh = MarchingCubes.extract(lines, x -> {
            checkpoint.run();
            return alongY.apply(alongZ.apply(alongX.applyRow(x, coefficients), 1), lines[2].length);
        });
        mesh.moveVertices(Triples.generate(mesh.vertices(), i -> sharpened(mesh.vertex(i), lines)));
        return mesh;
    }

    /** A Newton step along the vertex's edge of the grid. At a thin rim the spline is far from linear on an edge. */
    private double[] sharpened(double[] place, double[][] lines) {
        int along = -1;
        int above = 0;
        for (int axis = 0; axis < 3; axis++) {
            int found = Arrays.binarySearch(lines[axis], place[axis]);
            if (found < 0) {
                if (along >= 0) {
                    return place; // The centre of a loop, on no edge.
                }
                along = axis;
                above = -found - 1;
            }
        }
        if (along >= 0) {
            double[] jet = jet(place);
            double root = place[along] - jet[VALUE] / jet[along];
            double share = (root - lines[along][above - 1]) / (lines[along][above] - lines[along][above - 1]);
            place[along] = Math.abs(share - 0.5) < 0.5 - MarchingCubes.CLEARANCE ? root : place[along];
        }
        return place;
    }

    /** Down the spline's gradient; but square to the triangles where that faces away from them, or the box cuts it off. */
    double[] normals(Triangles mesh, double spacing) {
        double[] facets = new double[3 * mesh.vertices()];
        for (int t = 0; t < mesh.size(); t++) {
            double[] normal = mesh.normal(t);
            for (int k = 0; k < 3; k++) {
                Triples.add(facets, mesh.corner(t, k), 1, normal, 0);
            }
        }
        return Triples.generate(mesh.vertices(), i -> {
            double[] place = mesh.vertex(i);
            double[] outward = descent(place);
            boolean sound = Triples.dot(outward, 0, facets, i) > 0 && !isAtWall(place, spacing / 20);
            return Vectors.unit(sound ? outward : Triples.get(facets, i));
        });
    }

    /** Minus the gradient. */
    double[] descent(double[] place) {
        double[] jet = jet(place);
        return new double[] {-jet[0], -jet[1], -jet[2]};
    }

    /** The gradient, and then the value. */
    private double[] jet(double[] place) {
        double[][] values = new double[3][];
        double[][] slopes = new double[3][];
        int[] first = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            KnotVector knots = net.along(axis);
            int span = knots.spanOf(place[axis]);
            first[axis] = span - knots.degree();
            values[axis] = new double[knots.order()];
            slopes[axis] = new double[knots.order()];
            knots.basis(span, place[axis], values[axis]);
            knots.basis(span, place[axis], 1, slopes[axis]);
        }
        double[] jet = new double[4];
        for (int x = 0; x < values[0].length; x++) {
            for (int y = 0; y < values[1].length; y++) {
                int line = net.index(first[0] + x, first[1] + y, first[2]);
                double value = Vectors.dot(values[2], 0, coefficients, line, values[2].length);
                double slope = Vectors.dot(slopes[2], 0, coefficients, line, slopes[2].length);
                jet[0] += slopes[0][x] * values[1][y] * value;
                jet[1] += values[0][x] * slopes[1][y] * value;
                jet[2] += values[0][x] * values[1][y] * slope;
                jet[VALUE] += values[0][x] * values[1][y] * value;
            }
        }
        return jet;
    }

    private boolean isAtWall(double[] place, double gap) {
        for (int axis = 0; axis < 3; axis++) {
            if (place[axis] < net.along(axis).start() + gap
                    || place[axis] > net.along(axis).end() - gap) {
                return true;
            }
        }
        return false;
    }

    /** Divides each span evenly, and skips knots that crowd the line before. */
    private static double[] lines(KnotVector knots, double spacing) {
        DoubleStream.Builder lines = DoubleStream.builder().add(knots.start());
        double last = knots.start();
        for (double knot : knots.breaks()) {
            if (knot - last > spacing / 4 || (knot == knots.end() && knot > last)) {
                int parts = (int) Math.ceil((knot - last) / spacing);
                for (int part = 1; part <= parts; part++) {
                    lines.add(last + (knot - last) * part / parts);
                }
                last = knot;
            }
        }
        return lines.build().toArray();
    }
}
