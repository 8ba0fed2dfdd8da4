package batten.fit.scan;

import batten.linalg.Vectors;
import batten.spline.KnotVector;

/**
 * The matrix A of the basis functions' values at weighted sites. A row is a product of three short vectors, and only
 * those are kept: 12 numbers a site for cubics, where the row has 64 and a row of AᵀA has 343.
 */
final class SiteMatrix {
    private final Sites sites;
    private final int orderX;
    private final int orderY;
    private final int orderZ;
    private final int strideX;
    private final int strideY;
    /** For each site, the first control point that acts on it. */
    private final int[] corners;
    /** For each site, the values of its basis functions along x, then y, then z. */
    private final double[] factors;

    private final int width;

    SiteMatrix(Net net, Sites sites) {
        this.sites = sites;
        orderX = net.along(0).order();
        orderY = net.along(1).order();
        orderZ = net.along(2).order();
        strideX = net.index(1, 0, 0);
        strideY = net.index(0, 1, 0);
        width = orderX + orderY + orderZ;
        corners = new int[sites.size()];
        factors = new double[sites.size() * width];
        double[] basis = new double[width];
        for (int site = 0; site < corners.length; site++) {
            fillRow(net, site, basis);
        }
    }

    /** Not to be changed. */
    int[] corners() {
        return corners;
    }

    /** Adds AᵀW(A c - share · values) to {@code sum}: the normal equations' product for 0, their residual for 1. */
    void addGradient(double[] c, double share, double[] sum) {
        for (int site = 0; site < corners.length; site++) {
            spread(site, sites.weight(site) * (valueAt(site, c) - share * sites.value(site)), factors, sum);
        }
    }

    /** Adds the diagonal of AᵀWA to {@code sum}. */
    void addDiagonal(double[] sum) {
        double[] squares = new double[factors.length];
        for (int i = 0; i < squares.length; i++) {
            squares[i] = factors[i] * factors[i];
        }
        for (int site = 0; site < corners.length; site++) {
            spread(site, sites.weight(site), squares, sum);
        }
    }

    double valueAt(int site, double[] c) {
        int alongX = site * width;
        int alongY = alongX + orderX;
        int alongZ = alongY + orderY;
        double value = 0;
        for (int x = 0; x < orderX; x++) {
            double plane = 0;
            for (int y = 0; y < orderY; y++) {
                plane += factors[alongY + y] * line(alongZ, c, corners[site] + x * strideX + y * strideY);
            }
            value += factors[alongX + x] * plane;
        }
        return value;
    }

    private void spread(int site, double amount, double[] rows, double[] sum) {
        int alongX = site * width;
        int alongY = alongX + orderX;
        int alongZ = alongY + orderY;
        for (int x = 0; x < orderX; x++) {
            double plane = amount * rows[alongX + x];
            for (int y = 0; y < orderY; y++) {
                addLine(plane * rows[alongY + y], rows, alongZ, sum, corners[site] + x * strideX + y * strideY);
            }
        }
    }

    /** The innermost loop of the whole reconstruction, so it is written out for cubics. */
    private double line(int alongZ, double[] c, int at) {
        if (orderZ == 4) {
            return (factors[alongZ] * c[at] + factors[alongZ + 1] * c[at + 1])
                    + (factors[alongZ + 2] * c[at + 2] + factors[alongZ + 3] * c[at + 3]);
        }
        return Vectors.dot(factors, alongZ, c, at, orderZ);
    }

    private void addLine(double amount, double[] rows, int alongZ, double[] sum, int at) {
        if (orderZ == 4) {
            sum[at] += amount * rows[alongZ];
            sum[at + 1] += amount * rows[alongZ + 1];
            sum[at + 2] += amount * rows[alongZ + 2];
            sum[at + 3] += amount * rows[alongZ + 3];
            return;
        }
        for (int z = 0; z < orderZ; z++) {
            sum[at + z] += amount * rows[alongZ + z];
        }
    }

    private void fillRow(Net net, int site, double[] basis) {
        int at = site * width;
        for (int axis = 0; axis < 3; axis++) {
            KnotVector knots = net.along(axis);
            double t = sites.coordinate(site, axis);
            int span = knots.spanOf(t);
            knots.basis(span, t, basis);
            System.arraycopy(basis, 0, factors, at, knots.order());
            at += knots.order();
            corners[site] = corners[site] * knots.size() + span - knots.degree();
        }
    }
}
