package batten.spline;

import java.util.Arrays;
import java.util.Random;

/** Splines with uneven knots and control points in the unit cube. */
final class RandomSplines {
    private RandomSplines() {}

    /** Clamped on 0 to 1. About one inner knot in four repeats, up to the degree. */
    static KnotVector knots(Random random, int degree) {
        double[] breaks = breaks(random, 2 + random.nextInt(9));
        for (int i = 2, repeats = 1; i < breaks.length - 1; i++) {
            boolean repeat = repeats < degree && random.nextInt(4) == 0;
            breaks[i] = repeat ? breaks[i - 1] : breaks[i];
            repeats = repeat ? repeats + 1 : 1;
        }
        return KnotVector.clamped(degree, breaks);
    }

    static Curve open(Random random, int degree, int dimension) {
        KnotVector knots = knots(random, degree);
        return Curve.of(
                knots,
                dimension,
                random.doubles((long) knots.size() * dimension).toArray());
    }

    static Curve periodic(Random random, int degree, int dimension) {
        int spans = 3 + random.nextInt(9);
        KnotVector knots = KnotVector.periodic(degree, breaks(random, spans));
        return Curve.periodic(
                knots, dimension, random.doubles((long) spans * dimension).toArray());
    }

    private static double[] breaks(Random random, int spans) {
        double[] breaks = new double[spans + 1];
        for (int i = 1; i <= spans; i++) {
            breaks[i] = breaks[i - 1] + 0.1 + random.nextDouble();
        }
        return Arrays.stream(breaks).map(t -> t / breaks[spans]).toArray();
    }
}
