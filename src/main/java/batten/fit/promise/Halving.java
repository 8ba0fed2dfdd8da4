package batten.fit.promise;

import batten.spline.Bezier;

/** A Bézier piece that is halved depth first, in place. It keeps one part for each depth, and the whole is at depth 0. */
final class Halving {
    private final int dimension;

    /** The numbers to a control point: one more if they are multiplied by their weight, which then comes last. */
    private final int width;

    private final double[][] parts;
    private final double[] projected;

    Halving(Bezier piece, int deepest) {
        dimension = piece.dimension();
        width = piece.isRational() ? dimension + 1 : dimension;
        projected = piece.controlPoints();
        parts = new double[deepest + 1][];
        parts[0] = new double[(piece.degree() + 1) * width];
        for (int at = 0; at < parts[0].length; at++) {
            int axis = at % width;
            parts[0][at] =
                    piece.weight(at / width) * (axis == dimension ? 1 : projected[at / width * dimension + axis]);
        }
    }

    /** De Casteljau's algorithm. The second half stays at this depth, and the first goes one deeper. */
    void split(int depth) {
        double[] second = parts[depth];
        if (parts[depth + 1] == null) {
            parts[depth + 1] = new double[second.length];
        }
        double[] first = parts[depth + 1];
        for (int axis = 0; axis < width; axis++) {
            for (int done = 0; done < first.length; done += width) {
                first[done + axis] = second[axis];
                for (int at = axis; at < first.length - done - width; at += width) {
                    second[at] = (second[at] + second[at + width]) / 2;
                }
            }
        }
    }

    /** Copies the part at a depth, which has been split, to the next. */
    void deepen(int depth) {
        System.arraycopy(parts[depth], 0, parts[depth + 1], 0, parts[depth].length);
    }

    /** Good until the next call of any method. */
    double[] controlPoints(int depth) {
        double[] part = parts[depth];
        if (width == dimension) {
            return part;
        }
        for (int at = 0; at < projected.length; at++) {
            projected[at] = part[at / dimension * width + at % dimension] / part[at / dimension * width + dimension];
        }
        return projected;
    }
}
