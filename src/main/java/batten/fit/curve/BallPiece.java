package batten.fit.curve;

import batten.data.Points;
import batten.fit.promise.Outline;
import batten.linalg.Vectors;
import batten.spline.BallCurve;
import batten.spline.Curve;
import java.util.Arrays;
import java.util.List;

/**
 * One cubic of {@link Ball}, between two of the outline's points. Its inner control points lie along the tangents
 * there, each at its own <i>handle</i> length (eq. 14). The three kinds of unknown are improved in turn, with the others
 * held: {@link #fitHandles}, {@link #fitParameters}, and a tangent from the {@link #pull}s of the pieces beside it.
 */
final class BallPiece {
    /** A unit direction of travel. The pieces on both sides of a smooth joint share one. */
    static final class Tangent {
        double[] direction;
        final boolean fixed;

        Tangent(double[] direction, boolean fixed) {
            this.direction = direction;
            this.fixed = fixed;
        }
    }

    // Handle lengths, as shares of the polyline's length. Half is steady motion along a line.
    private static final double STEADY = 0.5;
    private static final double SHORTEST = 0.05;
    private static final double LONGEST = 1.5;

    /** Draws the handles to steady motion where the points leave them free. */
    private static final double SLIGHT = 1e-6;

    final int from;
    final int to;
    final Tangent start;
    final Tangent finish;

    private final double[][] points;
    private final double[] weights;
    private final double[] parameters;
    private final double length;
    private double usual = STEADY;
    private double startHandle;
    private double finishHandle;
    private double error = Double.POSITIVE_INFINITY;
    private int worst;

    /** There is a weight for each of the outline's points. The parameters start as chord lengths. */
    BallPiece(Outline outline, double[] allWeights, int from, int to, Tangent start, Tangent finish) {
        this.from = from;
        this.to = to;
        this.start = start;
        this.finish = finish;
        points = new double[to - from + 1][];
        weights = new double[points.length];
        parameters = new double[points.length];
        Arrays.setAll(points, j -> outline.point(from + j));
        Arrays.setAll(weights, j -> allWeights[outline.wrap(from + j)]);
        Arrays.setAll(parameters, j -> j == 0 ? 0 : parameters[j - 1] + Vectors.distance(points[j - 1], points[j]));
        length = parameters[parameters.length - 1];
        Arrays.setAll(parameters, j -> parameters[j] / length);
        startHandle = STEADY * length;
        finishHandle = STEADY * length;
    }

    double length() {
        return length;
    }

    /** The largest distance of a point from the piece at its own parameter, as of the last {@link #fitParameters}. */
    double error() {
        return error;
    }

    /** Where to cut: at the worst point, but not so near an end that the cuts only nibble. Needs an inner point. */
    int cuttingPoint() {
        int margin = Math.max(1, (to - from) / 6);
        return from + Math.min(Math.max(worst, margin), to - from - margin);
    }

    /** For a piece with no inner point: brings it nearer to its segment. */
    void shortenHandles() {
        usual /= 2;
    }

    BallCurve cubic() {
        double[] first = points[0];
        double[] last = points[points.length - 1];
        double[] ahead = new double[first.length];
        double[] behind = new double[first.length];
        Arrays.setAll(ahead, axis -> first[axis] + startHandle * start.direction[axis]);
        Arrays.setAll(behind, axis -> last[axis] - finishHandle * finish.direction[axis]);
        return BallCurve.of(
                first.length,
                Points.of(first.length, List.of(first, ahead, behind, last)).toArray());
    }

    /** Eq. 17 and 18: two linear equations for the handles that minimise the weighted squares. */
    void fitHandles() {
        double cosine = Vectors.dot(start.direction, finish.direction);
        double startSquares = SLIGHT;
        double finishSquares = SLIGHT;
        double mixed = 0;
        double startSide = SLIGHT * usual * length;
        double finishSide = startSide;
        for (int j = 1; j < points.length - 1; j++) {
            double[] basis = BallCurve.basis(3, parameters[j]);
            double[] wanted = offChord(j, basis);
            startSquares += weights[j] * basis[1] * basis[1];
            finishSquares += weights[j] * basis[2] * basis[2];
            mixed -= weights[j] * basis[1] * basis[2] * cosine;
            startSide += weights[j] * basis[1] * Vectors.dot(wanted, start.direction);
            finishSide -= weights[j] * basis[2] * Vectors.dot(wanted, finish.direction);
        }
        double determinant = startSquares * finishSquares - mixed * mixed;
        startHandle = limited((startSide * finishSquares - finishSide * mixed) / determinant);
        finishHandle = limited((finishSide * startSquares - startSide * mixed) / determinant);
    }

    /** A handle that is not positive would turn the curve back at the joint. */
    private double limited(double handle) {
        return Math.min(Math.max(handle, Math.min(SHORTEST, usual) * length), LONGEST * length);
    }

    /** What the two handles have to supply at point j: eq. 15, with its sign turned. */
    private double[] offChord(int j, double[] basis) {
        return Vectors.difference(
                points[j], Vectors.between(points[0], points[points.length - 1], basis[2] + basis[3]));
    }

    /** Moves each parameter a Gauss-Newton step towards its point's foot, and measures the errors. */
    void fitParameters() {
        BallCurve cubic = cubic();
        Curve curve = cubic.toCurve();
        error = 0;
        worst = points.length / 2;
        for (int j = 1; j < points.length - 1; j++) {
            double[] offset = Vectors.difference(points[j], cubic.point(parameters[j]));
            double[] velocity = curve.derivative(parameters[j], 1);
            double step = Vectors.dot(offset, velocity) / (Vectors.dot(velocity, velocity) + Double.MIN_NORMAL);
            double moved = Math.min(Math.max(parameters[j] + step, 0), 1);
            double distance = Vectors.distance(points[j], cubic.point(moved));
            parameters[j] = distance < Vectors.norm(offset) ? moved : parameters[j];
            distance = Math.min(distance, Vectors.norm(offset));
            worst = distance > error ? j : worst;
            error = Math.max(error, distance);
        }
    }

    /**
     * The weighted squares are linear in a unit tangent, so the best one points along the sum of these vectors, one from
     * each piece that shares it.
     */
    double[] pull(Tangent on) {
        double[] pull = new double[points[0].length];
        for (int j = 1; j < points.length - 1; j++) {
            double[] basis = BallCurve.basis(3, parameters[j]);
            double[] wanted = offChord(j, basis);
            double ahead = startHandle * basis[1];
            double behind = -finishHandle * basis[2];
            for (int axis = 0; axis < pull.length; axis++) {
                pull[axis] += weights[j]
                        * (on == start
                                ? ahead * (wanted[axis] - behind * finish.direction[axis])
                                : behind * (wanted[axis] - ahead * start.direction[axis]));
            }
        }
        return pull;
    }
}
