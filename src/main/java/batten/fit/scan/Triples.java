package batten.fit.scan;

import batten.linalg.Vectors;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Arithmetic on the rows of flat arrays of x, y and z. Rows are given by their number. */
final class Triples {
    private Triples() {}

    /** Computes the rows in parallel. */
    static double[] generate(int count, IntFunction<double[]> row) {
        double[] rows = new double[3 * count];
        IntStream.range(0, count).parallel().forEach(i -> set(rows, i, row.apply(i)));
        return rows;
    }

    static double[] get(double[] rows, int i) {
        return Arrays.copyOfRange(rows, 3 * i, 3 * i + 3);
    }

    static void set(double[] rows, int i, double[] row) {
        System.arraycopy(row, 0, rows, 3 * i, 3);
    }

    static double[] select(double[] rows, int[] chosen) {
        double[] selected = new double[3 * chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            System.arraycopy(rows, 3 * chosen[i], selected, 3 * i, 3);
        }
        return selected;
    }

    static void scale(double[] rows, int i, double factor) {
        for (int at = 3 * i; at < 3 * i + 3; at++) {
            rows[at] *= factor;
        }
    }

    /** Adds a multiple of row j of {@code b} to row i of {@code a}. */
    static void add(double[] a, int i, double multiple, double[] b, int j) {
        for (int axis = 0; axis < 3; axis++) {
            a[3 * i + axis] += multiple * b[3 * j + axis];
        }
    }

    static double dot(double[] a, int i, double[] b, int j) {
        return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
    }

    static double distance(double[] a, int i, double[] b, int j) {
        return Math.sqrt(Vectors.squaredDistance(a, 3 * i, b, 3 * j, 3));
    }

    /** The vector from row i to row j. */
    static double[] step(double[] rows, int i, int j) {
        return new double[] {
            rows[3 * j] - rows[3 * i], rows[3 * j + 1] - rows[3 * i + 1], rows[3 * j + 2] - rows[3 * i + 2]
        };
    }
}
