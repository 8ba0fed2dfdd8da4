package batten.spline;

import java.util.List;

/**
 * Evaluates the products of basis functions that do not vanish at a site. Products are numbered with the last input
 * running fastest. It holds scratch space, so each thread needs its own.
 *
 * <p>Internal: not part of Batten's API.
 */
public final class TensorBasis {
    private final KnotVector[] knots;
    private final double[] factors;

    public TensorBasis(List<KnotVector> knots) {
        this.knots = knots.toArray(KnotVector[]::new);
        this.factors =
                new double[knots.stream().mapToInt(KnotVector::order).max().orElseThrow()];
    }

    /** The number of products in all. */
    public int size() {
        int size = 1;
        for (KnotVector input : knots) {
            size = Math.multiplyExact(size, input.size());
        }
        return size;
    }

    /** The number of products that {@link #evaluate} writes. */
    public int width() {
        int width = 1;
        for (KnotVector input : knots) {
            width *= input.order();
        }
        return width;
    }

    /** How far apart the numbers of two products that overlap can be. */
    public int bandwidth() {
        int bandwidth = 0;
        for (KnotVector input : knots) {
            bandwidth = bandwidth * input.size() + input.degree();
        }
        return bandwidth;
    }

    /** Writes the numbers, ascending, and the values of the products at {@code site}. */
    public void evaluate(double[] site, int[] indices, double[] values) {
        indices[0] = 0;
        values[0] = 1;
        int count = 1;
        for (int input = 0; input < knots.length; input++) {
            KnotVector vector = knots[input];
            int order = vector.order();
            int span = vector.spanOf(site[input]);
            vector.basis(span, site[input], factors);
            for (int old = count - 1; old >= 0; old--) {
                int first = indices[old] * vector.size() + span - vector.degree();
                double value = values[old];
                for (int j = 0; j < order; j++) {
                    indices[old * order + j] = first + j;
                    values[old * order + j] = value * factors[j];
                }
            }
            count *= order;
        }
    }
}
