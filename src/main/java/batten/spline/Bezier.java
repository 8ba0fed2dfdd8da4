package batten.spline;

import batten.linalg.Vectors;
import java.util.Arrays;
import java.util.List;

/** One polynomial piece in Bernstein form. It keeps the parameters, start to end, that it has on its curve. */
public final class Bezier {
    private final int dimension;
    private final double start;
    private final double end;

    /** Flat, and never changed. */
    final double[] control;

    /** Takes over {@code control}. */
    Bezier(int dimension, double[] control, double start, double end) {
        this.dimension = dimension;
        this.control = control;
        this.start = start;
        this.end = end;
    }

    /** A piece whose parameter runs from 0 to 1. */
    public static Bezier of(int dimension, double... controlPoints) {
        if (dimension < 1 || controlPoints.length < 2 * dimension || controlPoints.length % dimension != 0) {
            throw new IllegalArgumentException("A Bézier piece needs two or more whole control points.");
        }
        return new Bezier(dimension, controlPoints.clone(), 0, 1);
    }

    public int dimension() {
        return dimension;
    }

    public int degree() {
        return control.length / dimension - 1;
    }

    public double start() {
        return start;
    }

    public double end() {
        return end;
    }

    public double[] controlPoint(int i) {
        return Arrays.copyOfRange(control, i * dimension, (i + 1) * dimension);
    }

    public double[] controlPoints() {
        return control.clone();
    }

    /** The same piece, written with one more control point. */
    public Bezier elevated() {
        int degree = degree() + 1;
        double[] raised = Arrays.copyOf(control, control.length + dimension);
        System.arraycopy(control, control.length - dimension, raised, control.length, dimension);
        for (int i = 1; i < degree; i++) {
            for (int at = i * dimension; at < (i + 1) * dimension; at++) {
                raised[at] += (control[at - dimension] - control[at]) * i / degree;
            }
        }
        return new Bezier(dimension, raised, start, end);
    }

    /** The two halves, by de Casteljau's algorithm. */
    public List<Bezier> halves() {
        double[] left = new double[control.length];
        double[] right = control.clone();
        for (int done = 0; done < control.length; done += dimension) {
            System.arraycopy(right, 0, left, done, dimension);
            for (int at = 0; at < control.length - done - dimension; at++) {
                right[at] = (right[at] + right[at + dimension]) / 2;
            }
        }
        double middle = (start + end) / 2;
        return List.of(new Bezier(dimension, left, start, middle), new Bezier(dimension, right, middle, end));
    }

    /** How far the piece strays from its chord, at most. */
    public double bulge() {
        int last = control.length - dimension;
        double bulge = 0;
        for (int at = dimension; at < last; at += dimension) {
            bulge = Math.max(bulge, Vectors.distanceToSegment(control, at, control, 0, last, dimension));
        }
        return bulge;
    }

    /** How far, at most, a control point is from where steady motion along the chord would put it. */
    double unevenness() {
        int degree = degree();
        double largest = 0;
        for (int i = 1; i < degree; i++) {
            double sum = 0;
            for (int axis = 0; axis < dimension; axis++) {
                double chord = control[degree * dimension + axis] - control[axis];
                double gap = control[i * dimension + axis] - control[axis] - chord * i / degree;
                sum += gap * gap;
            }
            largest = Math.max(largest, sum);
        }
        return Math.sqrt(largest);
    }

    double chordLength() {
        return Math.sqrt(Vectors.squaredDistance(control, 0, control, control.length - dimension, dimension));
    }
}
