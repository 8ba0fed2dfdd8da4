package batten.document.lesson;

import batten.data.BadInputException;
import batten.data.Contour;
import batten.data.Decimals;
import batten.data.Points;
import batten.fit.Setting;
import batten.linalg.Vectors;
import batten.spline.Curve;
import batten.spline.KnotVector;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a curve of a lesson's points, knots and weights, and says what is wrong with them. */
final class Splines {
    static final Setting.Numbers KNOTS = new Setting.Numbers("knots", "The whole knot vector.");
    static final Setting.Numbers WEIGHTS = new Setting.Numbers("weights", "One for each control point.");

    private static final int MOST_POINTS = 100;
    private static final int HIGHEST_DEGREE = 7;

    private Splines() {}

    static Setting.Count degreeFor(int size) {
        int highest = Math.min(size - 1, HIGHEST_DEGREE);
        return new Setting.Count("degree", "Of the polynomial pieces.", Math.min(3, highest), 1, highest);
    }

    /** The knots if the lesson gives them, for they decide the degree; else the degree. Then the scene's own. */
    static List<Setting<?>> settings(Setup setup, Setting<?>... more) {
        Setting<?> shape = setup.lesson().settings().has(KNOTS)
                ? KNOTS
                : degreeFor(setup.points().size());
        return Stream.concat(Stream.of(shape), Stream.of(more)).toList();
    }

    /** With the points as control points. */
    static Curve curveOf(Setup setup) {
        int size = setup.points().size();
        if (size > MOST_POINTS) {
            throw new BadInputException("This scene takes at most " + MOST_POINTS + " points, not " + size + ".");
        }
        double[] knots = setup.numbers(KNOTS);
        return Curve.of(
                knots.length == 0 ? KnotVector.uniform(setup.count(degreeFor(size)), size) : checked(knots, size),
                2,
                setup.points().toArray());
    }

    static double[] weightsOf(Setup setup) {
        int size = setup.points().size();
        double[] weights = setup.numbers(WEIGHTS);
        if (weights.length == 0) {
            return DoubleStream.generate(() -> 1).limit(size).toArray();
        }
        if (weights.length != size || Arrays.stream(weights).anyMatch(weight -> weight < 1e-6 || weight > 1e6)) {
            throw new BadInputException("Weights must be " + size + " numbers from 1e-6 to 1e6, one for each point.");
        }
        return weights;
    }

    /** A parameter that runs over the curve's domain. */
    static Setting.Amount parameter(String name, KnotVector knots, double share) {
        double standard = knots.start() + share * (knots.end() - knots.start());
        return new Setting.Amount(
                name, "A parameter of the curve.", standard, knots.start(), knots.end(), false, Map.of());
    }

    static Points polygonOf(Curve curve) {
        return Points.of(curve.dimension(), curve.controlPoints());
    }

    /** The way from control point i that leads away from both of its legs. */
    static double[] outwardFrom(Curve curve, int i) {
        double[] point = curve.controlPoint(i);
        double[] before = Vectors.unit(Vectors.difference(point, curve.controlPoint(Math.max(i - 1, 0))));
        double[] after = Vectors.unit(Vectors.difference(point, curve.controlPoint(Math.min(i + 1, curve.size() - 1))));
        return Vectors.between(before, after, 0.5);
    }

    static Contour open(Points points) {
        return Contour.of(points).with(Contour.Closure.OPEN);
    }

    /** The places at so many even steps from one parameter to another, with both ends. */
    static Points trace(Curve curve, double from, double to, int steps) {
        return Points.of(
                curve.dimension(),
                IntStream.rangeClosed(0, steps)
                        .mapToObj(i -> curve.point(Math.min(from + (to - from) * i / steps, to)))
                        .toList());
    }

    static Points trace(Curve curve, int steps) {
        return trace(curve, curve.knots().start(), curve.knots().end(), steps);
    }

    private static KnotVector checked(double[] knots, int size) {
        int degree = knots.length - size - 1;
        int highest = degreeFor(size).max();
        if (degree < 1 || degree > highest) {
            throw new BadInputException("Knots must number from " + (size + 2) + " to " + (size + highest + 1) + " for "
                    + size + " points, not " + knots.length + ".");
        }
        if (IntStream.range(1, knots.length).anyMatch(i -> knots[i] < knots[i - 1])) {
            throw new BadInputException("Knots must never decrease.");
        }
        if (IntStream.range(1, size).anyMatch(i -> knots[i] == knots[i + degree]) || knots[degree] == knots[size]) {
            throw new BadInputException("Knots must stand at most " + Decimals.count(degree, "time") + " inside and "
                    + (degree + 1) + " times at an end, at degree " + degree + ".");
        }
        return KnotVector.of(degree, knots);
    }
}
