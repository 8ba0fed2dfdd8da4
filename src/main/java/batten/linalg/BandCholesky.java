package batten.linalg;

import java.util.Optional;

/** The factor L of a positive definite {@link BandMatrix} L Lᵀ, in the same layout but with its diagonal inverted. */
public final class BandCholesky {
    private static final int INVERSE_ITERATIONS = 3;

    private final int size;
    private final int bandwidth;
    private final double[] factor;

    private BandCholesky(int size, int bandwidth, double[] factor) {
        this.size = size;
        this.bandwidth = bandwidth;
        this.factor = factor;
    }

    /** Factors {@code entries} in place. */
    static Optional<BandCholesky> of(int size, int bandwidth, double[] entries, double shift) {
        for (int i = 0; i < size; i++) {
            int row = (i + 1) * bandwidth;
            int first = Math.max(0, i - bandwidth);
            double pivot = entries[row + i] + shift;
            for (int j = first; j < i; j++) {
                int above = (j + 1) * bandwidth;
                double sum = entries[row + j];
                for (int k = first; k < j; k++) {
                    sum -= entries[row + k] * entries[above + k];
                }
                sum *= entries[above + j];
                entries[row + j] = sum;
                pivot -= sum * sum;
            }
            if (!(pivot > 0)) {
                return Optional.empty();
            }
            entries[row + i] = 1 / Math.sqrt(pivot);
        }
        return Optional.of(new BandCholesky(size, bandwidth, entries));
    }

    /** Overwrites right-hand sides with their solutions. Entry i of side s is at {@code i * sides + s}. */
    public void solveInPlace(double[] x, int sides) {
        for (int side = 0; side < sides; side++) {
            for (int i = 0; i < size; i++) {
                int row = (i + 1) * bandwidth;
                double sum = x[i * sides + side];
                for (int k = Math.max(0, i - bandwidth); k < i; k++) {
                    sum -= factor[row + k] * x[k * sides + side];
                }
                x[i * sides + side] = sum * factor[row + i];
            }
            for (int i = size - 1; i >= 0; i--) {
                int row = (i + 1) * bandwidth;
                double solved = x[i * sides + side] * factor[row + i];
                x[i * sides + side] = solved;
                for (int k = Math.max(0, i - bandwidth); k < i; k++) {
                    x[k * sides + side] -= factor[row + k] * solved;
                }
            }
        }
    }

    /** An estimate from above of the matrix's smallest eigenvalue, by inverse iteration; 0 if that overflows. */
    double smallestEigenvalue() {
        double[] x = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = Math.sin(1.0 + (double) i * i); // No pattern, so some of every eigenvector.
        }
        double growth = Vectors.norm(x);
        for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
            for (int i = 0; i < size; i++) {
                x[i] /= growth;
            }
            solveInPlace(x, 1);
            growth = Vectors.norm(x);
        }
        return Double.isFinite(growth) ? 1 / growth : 0;
    }
}
