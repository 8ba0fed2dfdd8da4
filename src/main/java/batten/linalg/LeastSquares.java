package batten.linalg;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Minimises |A x - b| for a banded A, and among equal minima |x|. The cost is linear in the rows of A, which is never
 * stored. Several right-hand sides are solved at once; entry i of side s is at {@code i * sides + s}.
 *
 * <p>A well-conditioned problem is one Cholesky solve of H = AᵀA. Any other, be it underdetermined or rank-deficient,
 * is solved by steps {@code x += H (H + εI)⁻² Aᵀ(b - A x)}. Each ends in a product with Aᵀ, so x never leaves the row
 * space, which is what makes its norm the least. The effect is an SVD that fades out singular values below about 1e-6
 * of the largest.
 */
public final class LeastSquares {
    /** ε, as a share of the largest diagonal entry of H. */
    private static final double SHIFT = 1e-12;

    /** Below this share, the smallest eigenvalue of H costs enough digits to be worth a second pass. */
    private static final double ONE_PASS = 1e-5;

    private static final int MAX_PASSES = 12;
    private static final double SETTLED = 1e-12;

    private final SparseRows matrix;
    private final int[] columns;
    private final double[] values;
    private final BandCholesky factor;
    private final boolean deficient;
    private final int passes;

    /** Assembles and factors the normal equations. The matrix must be finite and not all zero. */
    public LeastSquares(SparseRows matrix) {
        this.matrix = matrix;
        columns = new int[matrix.width()];
        values = new double[matrix.width()];
        BandMatrix normal = new BandMatrix(matrix.columns(), matrix.bandwidth());
        for (int row = 0; row < matrix.rows(); row++) {
            matrix.read(row, columns, values);
            normal.addOuterProduct(columns, values, columns.length);
        }
        double scale = normal.largestDiagonal();
        Optional<BandCholesky> plain = normal.factor(0);
        double smallest = plain.map(BandCholesky::smallestEigenvalue).orElse(0.0);
        deficient = smallest < SHIFT * scale;
        factor = (deficient ? normal.factor(SHIFT * scale) : plain)
                .orElseThrow(() -> new IllegalArgumentException("The matrix is zero or not finite."));
        passes = smallest > ONE_PASS * scale ? 1 : MAX_PASSES;
    }

    public double[] solve(double[] b, int sides) {
        double[] x = new double[matrix.columns() * sides];
        for (int pass = 0; pass < passes; pass++) {
            double[] step = gradient(b, x, sides);
            factor.solveInPlace(step, sides);
            if (deficient) {
                factor.solveInPlace(step, sides);
                step = normalProduct(step, sides);
            }
            for (int i = 0; i < x.length; i++) {
                x[i] += step[i];
            }
            if (Vectors.norm(step) <= SETTLED * Vectors.norm(x)) {
                break;
            }
        }
        return x;
    }

    /**
     * As {@link #solve(double[], int)}, with the equations in {@code exactRows} met exactly, or as nearly as they allow
     * if they conflict. By Lagrange's multipliers: each such row costs one more right-hand side.
     */
    public double[] solve(double[] b, int sides, int[] exactRows) {
        int exact = exactRows.length;
        double[] x = solve(b, sides);
        if (exact == 0) {
            return x;
        }
        double[] nudges = new double[matrix.rows() * exact];
        for (int e = 0; e < exact; e++) {
            nudges[exactRows[e] * exact + e] = 1;
        }
        DMatrixRMaj responses = DMatrixRMaj.wrap(matrix.columns(), exact, solve(nudges, exact));
        DMatrixRMaj inverseCoupling = new DMatrixRMaj(exact, exact);
        CommonOps_DDRM.pinv(product(exactRows, responses.data, exact), inverseCoupling);
        for (int pass = 0; pass < 2; pass++) { // The second pass mends the rounding of the first.
            DMatrixRMaj miss = product(exactRows, x, sides);
            for (int i = 0; i < exact * sides; i++) {
                miss.data[i] = b[exactRows[i / sides] * sides + i % sides] - miss.data[i];
            }
            DMatrixRMaj multipliers = CommonOps_DDRM.mult(inverseCoupling, miss, null);
            CommonOps_DDRM.multAdd(responses, multipliers, DMatrixRMaj.wrap(matrix.columns(), sides, x));
        }
        return x;
    }

    /** Aᵀ(b - A x). */
    private double[] gradient(double[] b, double[] x, int sides) {
        double[] sum = new double[x.length];
        for (int row = 0; row < matrix.rows(); row++) {
            matrix.read(row, columns, values);
            for (int side = 0; side < sides; side++) {
                scatter(b[row * sides + side] - gather(x, side, sides), sum, side, sides);
            }
        }
        return sum;
    }

    /** AᵀA x. */
    private double[] normalProduct(double[] x, int sides) {
        double[] sum = new double[x.length];
        for (int row = 0; row < matrix.rows(); row++) {
            matrix.read(row, columns, values);
            for (int side = 0; side < sides; side++) {
                scatter(gather(x, side, sides), sum, side, sides);
            }
        }
        return sum;
    }

    /** Some rows of A x. */
    private DMatrixRMaj product(int[] rows, double[] x, int sides) {
        DMatrixRMaj product = new DMatrixRMaj(rows.length, sides);
        for (int r = 0; r < rows.length; r++) {
            matrix.read(rows[r], columns, values);
            for (int side = 0; side < sides; side++) {
                product.set(r, side, gather(x, side, sides));
            }
        }
        return product;
    }

    /** The row last read, times one side of x. */
    private double gather(double[] x, int side, int sides) {
        double sum = 0;
        for (int i = 0; i < columns.length; i++) {
            sum += values[i] * x[columns[i] * sides + side];
        }
        return sum;
    }

    /** Adds a multiple of the row last read to one side of x. */
    private void scatter(double multiple, double[] x, int side, int sides) {
        for (int i = 0; i < columns.length; i++) {
            x[columns[i] * sides + side] += multiple * values[i];
        }
    }
}
