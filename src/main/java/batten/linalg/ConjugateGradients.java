package batten.linalg;

/** Solves A x = b for a symmetric positive definite A that is known only by its products and its diagonal. */
public final class ConjugateGradients {
    @FunctionalInterface
    public interface Operator {
        /** Overwrites {@code product} with A x. */
        void multiply(double[] x, double[] product);
    }

    private ConjugateGradients() {}

    /**
     * Starts from zero and stops when the residual, scaled by the diagonal, has shrunk to the share {@code reduction}, or
     * after {@code maxIterations}. Every iterate is nearer to the solution in A's norm than the one before.
     */
    public static double[] solve(Operator matrix, double[] diagonal, double[] b, double reduction, int maxIterations) {
        double[] x = new double[b.length];
        double[] residual = b.clone();
        double[] scaled = new double[b.length];
        double[] direction = new double[b.length];
        double[] product = new double[b.length];
        double size = precondition(residual, diagonal, scaled);
        double goal = size * reduction * reduction;
        double carry = 0;
        for (int iteration = 0; iteration < maxIterations && size > goal; iteration++) {
            combine(direction, carry, scaled, 1);
            matrix.multiply(direction, product);
            double curvature = Vectors.dot(direction, product);
            if (!(curvature > 0)) {
                break;
            }
            combine(x, 1, direction, size / curvature);
            combine(residual, 1, product, -size / curvature);
            double previous = size;
            size = precondition(residual, diagonal, scaled);
            carry = size / previous;
        }
        return x;
    }

    private static double precondition(double[] residual, double[] diagonal, double[] scaled) {
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = residual[i] / diagonal[i];
        }
        return Vectors.dot(residual, scaled);
    }

    /** x = a x + b y. */
    private static void combine(double[] x, double a, double[] y, double b) {
        for (int i = 0; i < x.length; i++) {
            x[i] = a * x[i] + b * y[i];
        }
    }
}
