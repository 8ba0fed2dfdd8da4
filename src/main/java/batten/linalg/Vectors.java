package batten.linalg;

/** Euclidean arithmetic on vectors that lie in flat arrays, each given by its array and its offset there. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, int atA, double[] b, int atB, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[atA + i] * b[atB + i];
        }
        return sum;
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** The index of the first of the largest entries. A NaN counts as larger than any number. */
    public static int indexOfLargest(double[] a) {
        int largest = 0;
        for (int i = 1; i < a.length; i++) {
            largest = a[i] > a[largest] || Double.isNaN(a[i]) ? i : largest;
        }
        return largest;
    }

    /** The unit vector along {@code a}; zero if {@code a} is. */
    public static double[] unit(double[] a) {
        double norm = norm(a);
        double[] unit = new double[a.length];
        for (int i = 0; norm > 0 && i < a.length; i++) {
            unit[i] = a[i] / norm;
        }
        return unit;
    }

    public static double[] difference(double[] a, double[] b) {
        double[] difference = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            difference[i] = a[i] - b[i];
        }
        return difference;
    }

    /** The point that lies a {@code share} of the way from {@code a} to {@code b}. */
    public static double[] between(double[] a, double[] b, double share) {
        double[] between = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            between[i] = a[i] + share * (b[i] - a[i]);
        }
        return between;
    }

    /** The cross product, with 2D vectors taken to lie in the xy plane. */
    public static double[] cross(double[] a, double[] b) {
        double az = a.length > 2 ? a[2] : 0;
        double bz = b.length > 2 ? b[2] : 0;
        return new double[] {a[1] * bz - az * b[1], az * b[0] - a[0] * bz, a[0] * b[1] - a[1] * b[0]};
    }

    /** The angle between two vectors, from 0 to π; accurate near both. */
    public static double angle(double[] a, double[] b) {
        double[] u = unit(a);
        double[] v = unit(b);
        return 2 * Math.atan2(distance(u, v), 2 * norm(between(u, v, 0.5)));
    }

    public static double squaredDistance(double[] a, int atA, double[] b, int atB, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            double step = a[atA + i] - b[atB + i];
            sum += step * step;
        }
        return sum;
    }

    public static double distance(double[] a, double[] b) {
        return Math.sqrt(squaredDistance(a, 0, b, 0, a.length));
    }

    /** How far along a segment, from 0 to 1, its nearest place to a point is. Both ends lie in {@code ends}. */
    public static double shareAlongSegment(double[] point, int at, double[] ends, int from, int to, int length) {
        double along = 0;
        double squared = 0;
        for (int i = 0; i < length; i++) {
            double step = ends[to + i] - ends[from + i];
            along += (point[at + i] - ends[from + i]) * step;
            squared += step * step;
        }
        return along <= 0 ? 0 : along >= squared ? 1 : along / squared;
    }

    /** The distance from a point to a segment. Both ends lie in {@code ends}. */
    public static double distanceToSegment(double[] point, int at, double[] ends, int from, int to, int length) {
        if (length == 2) {
            return distanceInPlane(
                    point[at] - ends[from],
                    point[at + 1] - ends[from + 1],
                    ends[to] - ends[from],
                    ends[to + 1] - ends[from + 1]);
        }
        double share = shareAlongSegment(point, at, ends, from, to, length);
        double sum = 0;
        for (int i = 0; i < length; i++) {
            double gap = point[at + i] - ends[from + i] - share * (ends[to + i] - ends[from + i]);
            sum += gap * gap;
        }
        return Math.sqrt(sum);
    }

    /** From (x, y) to the segment from the origin to (dx, dy). Unrolled, since every search for a nearest place lives here. */
    private static double distanceInPlane(double x, double y, double dx, double dy) {
        double along = x * dx + y * dy;
        double squared = dx * dx + dy * dy;
        double share = along <= 0 ? 0 : along >= squared ? 1 : along / squared;
        double gapX = x - share * dx;
        double gapY = y - share * dy;
        return Math.sqrt(gapX * gapX + gapY * gapY);
    }
}
