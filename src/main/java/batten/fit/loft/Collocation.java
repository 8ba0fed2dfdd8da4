package batten.fit.loft;

import batten.linalg.BandMatrix;
import batten.linalg.BandSystem;
import batten.spline.Curve;
import batten.spline.KnotVector;
import batten.spline.RationalBasis;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * The matrix that takes control points to points: a row for each parameter, and a column for each basis function. On a
 * periodic curve the functions that repeat share a column, and rows and columns are {@linkplain BandMatrix#fold folded}
 * so that the corners of the matrix join its band.
 *
 * <p>Internal: not part of Batten's API.
 */
public final class Collocation {
    /** Up to this many multiplications, singular values are found directly. */
    private static final double DENSE_WORK = 2e7;

    /** Squared singular values are sought between these; the smaller is near the rounding of the normal equations. */
    private static final double LEAST_SQUARE = 1e-15;

    private static final int BISECTIONS = 30;

    private final int degree;
    private final boolean periodic;
    private final int columns;

    /** For each row, the first function that can be other than zero, and the values from there on. */
    private final int[] firsts;

    private final double[][] values;

    Collocation(RationalBasis basis, boolean periodic, double[] parameters) {
        KnotVector knots = basis.knots();
        this.periodic = periodic;
        degree = knots.degree();
        columns = knots.size() - (periodic ? degree : 0);
        firsts = Arrays.stream(parameters)
                .mapToInt(t -> knots.spanOf(t) - degree)
                .toArray();
        values = new double[parameters.length][];
        Arrays.setAll(values, i -> basis.values(firsts[i] + degree, parameters[i]));
    }

    /** Of a curve at the parameters of its data, in any order. A parameter that repeats counts once. */
    public static Collocation of(Curve curve, double[] parameters) {
        KnotVector knots = curve.knots();
        double[] distinct = Arrays.stream(parameters)
                .map(t -> curve.isPeriodic() && t == knots.end() ? knots.start() : t)
                .sorted()
                .distinct()
                .toArray();
        return new Collocation(RationalBasis.of(curve), curve.isPeriodic(), distinct);
    }

    /** The rows i at whose parameter function i + {@code shift} is zero. */
    int[] rowsWithout(int shift) {
        return IntStream.range(0, firsts.length)
                .filter(i -> {
                    int j = periodic ? Math.floorMod(i + shift - firsts[i], columns) : i + shift - firsts[i];
                    return j < 0 || j > degree || !(values[i][j] > 0 || columns <= degree);
                })
                .toArray();
    }

    /** One control point for each function, from one point for each row. The matrix must be square. */
    double[] solve(double[] points, int width) {
        int bandwidth = IntStream.range(0, columns)
                .flatMap(i -> Arrays.stream(columnsOf(i)).map(column -> Math.abs(column - place(i))))
                .max()
                .orElseThrow();
        BandSystem system = new BandSystem(columns, bandwidth);
        double[] x = new double[points.length];
        for (int i = 0; i < columns; i++) {
            int[] at = columnsOf(i);
            for (int j = 0; j <= degree; j++) {
                system.add(place(i), at[j], values[i][j]);
            }
            System.arraycopy(points, i * width, x, place(i) * width, width);
        }
        system.solveInPlace(x, width);
        double[] control = new double[(columns + (periodic ? degree : 0)) * width];
        Arrays.setAll(control, at -> x[place(at / width) * width + at % width]);
        return control;
    }

    /**
     * The largest singular value over the smallest; infinite if the points do not decide every control point. A large
     * matrix is measured through its normal equations, which cannot tell a number above about 3e7 from infinity.
     */
    public double conditionNumber() {
        if (firsts.length < columns) {
            return Double.POSITIVE_INFINITY;
        }
        if ((double) firsts.length * columns * columns <= DENSE_WORK) {
            double[] singular = SingularOps_DDRM.singularValues(dense());
            return singular[0] / singular[singular.length - 1];
        }
        BandMatrix normal = normal(1);
        BandMatrix negated = normal(-1);
        double smallest = threshold(square -> normal.factor(-square).isEmpty());
        double largest = threshold(square -> negated.factor(square).isPresent());
        return smallest < 2 * LEAST_SQUARE ? Double.POSITIVE_INFINITY : Math.sqrt(largest / smallest);
    }

    /** Rows sum to one, so no squared singular value is above their number. */
    private double threshold(DoublePredicate isAbove) {
        double low = LEAST_SQUARE;
        double high = firsts.length;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = Math.sqrt(low * high);
            boolean above = isAbove.test(middle);
            low = above ? low : middle;
            high = above ? middle : high;
        }
        return high;
    }

    private DMatrixRMaj dense() {
        DMatrixRMaj matrix = new DMatrixRMaj(firsts.length, columns);
        for (int i = 0; i < firsts.length; i++) {
            int[] at = columnsOf(i);
            for (int j = 0; j <= degree; j++) {
                matrix.add(i, at[j], values[i][j]);
            }
        }
        return matrix;
    }

    private BandMatrix normal(double sign) {
        BandMatrix normal = new BandMatrix(columns, periodic ? 2 * degree + 1 : degree);
        for (int i = 0; i < firsts.length; i++) {
            int[] at = columnsOf(i);
            for (int j = 0; j <= degree; j++) {
                for (int k = 0; k <= degree; k++) {
                    if (at[k] <= at[j]) {
                        normal.add(at[j], at[k], sign * values[i][j] * values[i][k]);
                    }
                }
            }
        }
        return normal;
    }

    private int[] columnsOf(int row) {
        int[] at = new int[degree + 1];
        Arrays.setAll(at, j -> place(firsts[row] + j));
        return at;
    }

    private int place(int function) {
        return periodic ? BandMatrix.fold(function % columns, columns) : function;
    }
}
