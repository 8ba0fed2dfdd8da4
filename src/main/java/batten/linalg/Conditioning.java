package batten.linalg;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/** Measures a matrix of basis functions: a row for each point, whose few entries lie near each other and sum to one. */
public final class Conditioning {
    /** Up to this many multiplications, singular values are found directly. */
    private static final double DENSE_WORK = 2e7;

    /** Squared singular values are sought between these; the smaller is near the rounding of the normal equations. */
    private static final double LEAST_SQUARE = 1e-15;

    private static final int BISECTIONS = 30;

    private final int columns;
    private final int[][] places;
    private final double[][] values;

    /** Row i has {@code values[i][j]} in column {@code places[i][j]}. */
    public Conditioning(int columns, int[][] places, double[][] values) {
        this.columns = columns;
        this.places = places;
        this.values = values;
    }

    /**
     * The largest singular value over the smallest; infinite if the rows do not decide every column. A large matrix is
     * measured through sixty factorings of its normal equations, which cannot tell a number above about 3e7 from infinity.
     */
    public double number() {
        if (values.length < columns) {
            return Double.POSITIVE_INFINITY;
        }
        if ((double) values.length * columns * columns <= DENSE_WORK) {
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
        double high = values.length;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = Math.sqrt(low * high);
            boolean above = isAbove.test(middle);
            low = above ? low : middle;
            high = above ? middle : high;
        }
        return high;
    }

    private DMatrixRMaj dense() {
        DMatrixRMaj matrix = new DMatrixRMaj(values.length, columns);
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < places[i].length; j++) {
                matrix.add(i, places[i][j], values[i][j]);
            }
        }
        return matrix;
    }

    private BandMatrix normal(double sign) {
        int bandwidth = Arrays.stream(places)
                .map(at -> Arrays.stream(at).summaryStatistics())
                .mapToInt(row -> row.getMax() - row.getMin())
                .max()
                .orElseThrow();
        BandMatrix normal = new BandMatrix(columns, bandwidth);
        for (int i = 0; i < values.length; i++) {
            int[] at = places[i];
            for (int j = 0; j < at.length; j++) {
                for (int k = 0; k < at.length; k++) {
                    if (at[k] <= at[j]) {
                        normal.add(at[j], at[k], sign * values[i][j] * values[i][k]);
                    }
                }
            }
        }
        return normal;
    }
}
