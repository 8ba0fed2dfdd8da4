package batten.io;

import batten.data.Points;
import batten.spline.Bezier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a Bézier piece of high degree into cubics, for formats that have no more. */
final class Cubics {
    /** Each halving cuts the error by 16, so rounding has the last word well before this. */
    private static final int MOST_HALVINGS = 10;

    private Cubics() {}

    /** The piece itself if its degree is 3 or less. Otherwise cubics that keep its ends and their tangents. */
    static List<Bezier> within(double slack, Bezier piece) {
        if (piece.degree() <= 3) {
            return List.of(piece);
        }
        List<Bezier> cubics = new ArrayList<>();
        convert(piece, slack, MOST_HALVINGS, cubics);
        return cubics;
    }

    private static void convert(Bezier piece, double slack, int halvings, List<Bezier> cubics) {
        Bezier cubic = hermite(piece);
        if (halvings == 0 || gapBound(piece, cubic) <= slack) {
            cubics.add(cubic);
        } else {
            piece.halves().forEach(half -> convert(half, slack, halvings - 1, cubics));
        }
    }

    private static Bezier hermite(Bezier piece) {
        int dimension = piece.dimension();
        double[] from = piece.controlPoints();
        double[] to = new double[4 * dimension];
        double reach = piece.degree() / 3.0;
        for (int axis = 0; axis < dimension; axis++) {
            int last = piece.degree() * dimension + axis;
            to[axis] = from[axis];
            to[dimension + axis] = from[axis] + reach * (from[dimension + axis] - from[axis]);
            to[2 * dimension + axis] = from[last] + reach * (from[last - dimension] - from[last]);
            to[3 * dimension + axis] = from[last];
        }
        return Bezier.of(dimension, to);
    }

    /** At one degree, two pieces are no farther apart than their control points. */
    private static double gapBound(Bezier piece, Bezier cubic) {
        Bezier raised = cubic;
        while (raised.degree() < piece.degree()) {
            raised = raised.elevated();
        }
        Bezier same = raised;
        return IntStream.rangeClosed(0, piece.degree())
                .mapToDouble(i -> Points.of(piece.dimension(), List.of(piece.controlPoint(i), same.controlPoint(i)))
                        .distance(0, 1))
                .max()
                .orElseThrow();
    }
}
