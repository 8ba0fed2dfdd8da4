package batten.fit.scan;

import batten.data.Points;
import batten.fit.field.SiteRows;
import batten.linalg.LeastSquares;
import batten.spline.KnotVector;
import java.util.Arrays;
import java.util.List;

/**
 * A banded matrix that acts along one axis of a grid. Three of them in turn sample a trivariate spline, or move it to
 * other knots, at a few operations for each number.
 */
final class AxisMap {
    private static final double NEGLIGIBLE = 1e-5;

    private final int columns;
    private final int[] first;
    private final double[][] weights;

    private AxisMap(int rows, int columns) {
        this.columns = columns;
        first = new int[rows];
        weights = new double[rows][];
    }

    /** From a spline's coefficients to its values at some places. */
    static AxisMap sampling(KnotVector knots, double[] places) {
        AxisMap map = new AxisMap(places.length, knots.size());
        for (int row = 0; row < places.length; row++) {
            int span = knots.spanOf(places[row]);
            map.first[row] = span - knots.degree();
            map.weights[row] = new double[knots.order()];
            knots.basis(span, places[row], map.weights[row]);
        }
        return map;
    }

    /** From a spline's coefficients to those, on other knots, of the one that meets it at their Greville abscissae. */
    static AxisMap transfer(KnotVector from, KnotVector to) {
        double[] abscissae = new double[to.size()];
        Arrays.setAll(abscissae, to::greville);
        AxisMap sampling = sampling(from, abscissae);
        int columns = from.size();
        double[] values = new double[to.size() * columns];
        for (int row = 0; row < to.size(); row++) {
            System.arraycopy(sampling.weights[row], 0, values, row * columns + sampling.first[row], from.order());
        }
        double[] dense = new LeastSquares(new SiteRows(List.of(to), Points.of(1, abscissae))).solve(values, columns);
        AxisMap map = new AxisMap(to.size(), columns);
        for (int row = 0; row < to.size(); row++) {
            map.setRow(row, Arrays.copyOfRange(dense, row * columns, (row + 1) * columns));
        }
        return map;
    }

    /** From [any][columns][width] to [any][rows][width]. */
    double[] apply(double[] grid, int width) {
        int blocks = grid.length / (columns * width);
        double[] mapped = new double[blocks * first.length * width];
        for (int block = 0; block < blocks; block++) {
            for (int row = 0; row < first.length; row++) {
                addRow(row, grid, block * columns * width, mapped, (block * first.length + row) * width, width);
            }
        }
        return mapped;
    }

    /** From [columns][width] to the one row's [width]. */
    double[] applyRow(int row, double[] grid) {
        double[] mapped = new double[grid.length / columns];
        addRow(row, grid, 0, mapped, 0, mapped.length);
        return mapped;
    }

    private void addRow(int row, double[] grid, int from, double[] mapped, int to, int width) {
        double[] band = weights[row];
        int start = from + first[row] * width;
        for (int i = 0; i < width; i++) {
            double sum = 0;
            for (int k = 0; k < band.length; k++) {
                sum += band[k] * grid[start + k * width + i];
            }
            mapped[to + i] = sum;
        }
    }

    private void setRow(int row, double[] dense) {
        int from = 0;
        int to = dense.length;
        while (from < to && Math.abs(dense[from]) < NEGLIGIBLE) {
            from++;
        }
        while (from < to && Math.abs(dense[to - 1]) < NEGLIGIBLE) {
            to--;
        }
        first[row] = from;
        weights[row] = Arrays.copyOfRange(dense, from, to);
    }
}
