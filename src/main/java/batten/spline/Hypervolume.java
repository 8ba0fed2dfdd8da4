package batten.spline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A tensor-product B-spline from any number of inputs to any number of values: a curve has one input, a height field
 * two. Coefficients lie in one flat array as [n1]…[ne][values].
 */
public final class Hypervolume {
    private final List<KnotVector> knots;
    private final int values;
    private final double[] coefficients;

    private Hypervolume(List<KnotVector> knots, int values, double[] coefficients) {
        if (knots.isEmpty() || values < 1 || coefficients.length != new TensorBasis(knots).size() * values) {
            throw new IllegalArgumentException("The coefficients do not match the knots.");
        }
        this.knots = List.copyOf(knots);
        this.values = values;
        this.coefficients = coefficients;
    }

    public static Hypervolume of(List<KnotVector> knots, int values, double[] coefficients) {
        return new Hypervolume(knots, values, coefficients.clone());
    }

    /** One vector for each input. */
    public List<KnotVector> knots() {
        return knots;
    }

    public int inputs() {
        return knots.size();
    }

    public int values() {
        return values;
    }

    /** The number of control points. */
    public int size() {
        return coefficients.length / values;
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    /** The values of one control point, counted through the flat layout. */
    public double[] controlPoint(int index) {
        return Arrays.copyOfRange(coefficients, index * values, (index + 1) * values);
    }

    /** The values at one site. For many sites, an {@link #evaluator()} is faster. */
    public double[] at(double... site) {
        if (site.length < inputs()) {
            throw new IllegalArgumentException("A site needs " + inputs() + " coordinates, not " + site.length + ".");
        }
        double[] result = new double[values];
        evaluator().evaluate(site, result);
        return result;
    }

    public Evaluator evaluator() {
        return new Evaluator();
    }

    /** The same function with one more knot along one input. */
    public Hypervolume insertKnot(int input, double t) {
        int width = values;
        for (KnotVector later : knots.subList(input + 1, knots.size())) {
            width *= later.size();
        }
        List<KnotVector> finer = new ArrayList<>(knots);
        finer.set(input, knots.get(input).insert(t));
        return new Hypervolume(finer, values, knots.get(input).refine(coefficients, width, t));
    }

    /** With one control point, counted through the flat layout, moved by {@code shift}. */
    public Hypervolume move(int controlPoint, double[] shift) {
        double[] moved = coefficients.clone();
        for (int value = 0; value < values; value++) {
            moved[controlPoint * values + value] += shift[value];
        }
        return new Hypervolume(knots, values, moved);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Hypervolume that
                && knots.equals(that.knots)
                && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return 31 * knots.hashCode() + Arrays.hashCode(coefficients);
    }

    /** Evaluates without allocating. Each thread needs its own. */
    public final class Evaluator {
        private final TensorBasis basis = new TensorBasis(knots);
        private final int[] indices = new int[basis.width()];
        private final double[] products = new double[indices.length];

        private Evaluator() {}

        public void evaluate(double[] site, double[] result) {
            basis.evaluate(site, indices, products);
            for (int value = 0; value < values; value++) {
                double sum = 0;
                for (int j = 0; j < indices.length; j++) {
                    sum += products[j] * coefficients[indices[j] * values + value];
                }
                result[value] = sum;
            }
        }
    }
}
