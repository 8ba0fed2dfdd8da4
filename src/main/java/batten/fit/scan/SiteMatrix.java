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
        double value = 0;
        for (int x = 0; x < orderX; x++) {
            value += factors[alongX + x] * planeValue(alongY, c, corners[site] + x * strideX);
        }
        return value;
    }

    private void spread(int site, double amount, double[] rows, double[] sum) {
        int alongX = site * width;
        for (int x = 0; x < orderX; x++) {
            spreadOverPlane(amount * rows[alongX + x], rows, alongX + orderX, sum, corners[site] + x * strideX);
        }
    }

    /** This and the next are where a reconstruction spends half its time, so they are written out for cubics. */
    private double planeValue(int alongY, double[] c, int corner) {
        int alongZ = alongY + orderY;
        double value = 0;
        if (orderY == 4 && orderZ == 4) {
            double z0 = factors[alongZ];
            double z1 = factors[alongZ + 1];
            double z2 = factors[alongZ + 2];
            double z3 = factors[alongZ + 3];
            for (int y = 0, at = corner; y < 4; y++, at += strideY) {
                value += factors[alongY + y] * ((z0 * c[at] + z1 * c[at + 1]) + (z2 * c[at + 2] + z3 * c[at + 3]));
            }
            return value;
        }
        for (int y = 0; y < orderY; y++) {
            value += factors[alongY + y] * Vectors.dot(factors, alongZ, c, corner + y * strideY, orderZ);
        }
        return value;
    }

    private void spreadOverPlane(double amount, double[] rows, int alongY, double[] sum, int corner) {
        int alongZ = alongY + orderY;
        if (orderY == 4 && orderZ == 4) {
            double z0 = amount * rows[alongZ];
            double z1 = amount * rows[alongZ + 1];
            double z2 = amount * rows[alongZ + 2];
            double z3 = amount * rows[alongZ + 3];
            for (int y = 0, at = corner; y < 4; y++, at += strideY) {
                double share = rows[alongY + y];
                sum[at] += share * z0;
                sum[at + 1] += share * z1;
                sum[at + 2] += share * z2;
                sum[at + 3] += share * z3;
            }
            return;
        }
        for (int y = 0; y < orderY; y++) {
            double line = amount * rows[alongY + y];
            for (int z = 0; z < orderZ; z++) {
                sum[corner + y * strideY + z] += line * rows[alongZ + z];
            }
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
