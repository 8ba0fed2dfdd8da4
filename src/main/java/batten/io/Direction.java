package batten.io;

/** A direction in space, for the normals of faces. */
record Direction(double x, double y, double z) {
    /** The normal of a triangle, as long as the sine of the angle at its first corner. */
    static Direction across(double[] corner, double[] next, double[] previous) {
        double[] a = towards(corner, next).unit();
        double[] b = towards(corner, previous).unit();
        return new Direction(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
    }

    private static Direction towards(double[] from, double[] to) {
        return new Direction(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
    }

    double[] toArray() {
        return new double[] {x, y, z};
    }

    /** Zero if it has no length. */
    double[] unit() {
        double length = Math.sqrt(x * x + y * y + z * z);
        return length > 0 ? new double[] {x / length, y / length, z / length} : new double[3];
    }
}
