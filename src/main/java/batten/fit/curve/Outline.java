package batten.fit.curve;

import batten.data.BadInputException;
import batten.data.Contour;
import batten.data.Contour.Corner;
import batten.data.Contour.End;
import batten.data.Points;
import batten.data.UnitBox;
import batten.linalg.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A contour made ready for fitting: in the unit box, with repeated points merged, and, if it is closed, with its first
 * point once more at the end. Indices are those of {@link #points()}.
 */
final class Outline {
    /** Neighbours nearer than this, in the unit box, are one point. */
    private static final double SAME_POINT = 1e-13;

    private final Contour contour;
    private final String name;
    private final UnitBox box;
    private final Points points;
    private final boolean closed;

    /** For each point, the first of the contour's points that it stands for. */
    private final int[] sources;

    private final int merged;
    private final BitSet pinned = new BitSet();
    private final Map<Integer, Corner> corners = new HashMap<>();

    /** Refuses a contour to which no curve can be fitted. The name is empty if it is the only one. */
    static void check(Contour contour, String name) {
        String where = name.isEmpty() ? "" : " in " + name;
        if (contour.size() < 2) {
            String found = contour.size() == 0 ? "are none" : "is only one";
            throw new BadInputException("A curve needs at least two points, and there " + found + where + ".");
        }
        if (contour.points().bounds().diagonal() == 0) {
            throw new BadInputException(
                    "All " + contour.size() + " points" + where + " are the same, so they give a curve no direction.");
        }
    }

    Outline(Contour contour, String name) {
        this.contour = contour;
        this.name = name;
        box = new UnitBox(contour.points().bounds());
        Points all = box.toBox(contour.points());
        int[] kept = withoutRepeats(all);
        merged = all.size() - kept.length;
        boolean returns = all.distance(0, kept[kept.length - 1]) <= SAME_POINT;
        int around = kept.length - (returns ? 1 : 0);
        closed = around >= 3 && contour.isClosed();
        sources = closed ? Arrays.copyOf(Arrays.copyOf(kept, around), around + 1) : kept;
        points = all.select(sources);
        for (int marked : contour.markedPoints()) {
            int found = Arrays.binarySearch(kept, marked);
            int index = found >= 0 ? found : -found - 2;
            mark(closed ? index % around : index, marked);
        }
    }

    private static int[] withoutRepeats(Points all) {
        int[] kept = new int[all.size()];
        int count = 1;
        for (int i = 1; i < all.size(); i++) {
            if (all.distance(i, kept[count - 1]) > SAME_POINT) {
                kept[count++] = i;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private void mark(int index, int source) {
        if (contour.isPinned(source)) {
            pinned.set(index);
        }
        if (contour.corner(source) != Corner.DETECT) {
            corners.put(index, contour.corner(source));
        }
    }

    Contour contour() {
        return contour;
    }

    /** " of contour 2", or nothing if there is only one. */
    String ofWhich() {
        return name.isEmpty() ? "" : " of " + name;
    }

    UnitBox box() {
        return box;
    }

    Points points() {
        return points;
    }

    int size() {
        return points.size();
    }

    int dimension() {
        return points.dimension();
    }

    boolean isClosed() {
        return closed;
    }

    /** How many points only repeated the one before. */
    int merged() {
        return merged;
    }

    /** The number by which the user knows point i. */
    int numberOf(int i) {
        return sources[i] + 1;
    }

    /** Ascending. A closed outline's first point is listed as 0 only. */
    int[] pins() {
        return pinned.stream().toArray();
    }

    /** Whether there is a pin or an end tangent. */
    boolean hasConstraints() {
        return !pinned.isEmpty()
                || tangent(End.START).isPresent()
                || tangent(End.FINISH).isPresent();
    }

    /** What the user has said. A closed outline's first point is known as 0 only. */
    Corner corner(int i) {
        return corners.getOrDefault(i, Corner.DETECT);
    }

    /** A unit vector. A closed outline has no ends, so no end tangents. */
    Optional<double[]> tangent(End end) {
        return closed ? Optional.empty() : contour.tangent(end).map(Vectors::unit);
    }

    /** The angle by which the polyline turns at point i, which must not be an end of an open outline. */
    double turnAt(int i) {
        double[] here = points.get(i);
        double[] before = points.get(i == 0 ? size() - 2 : i - 1);
        double[] after = points.get(i == size() - 1 ? 1 : i + 1);
        return Vectors.angle(Vectors.difference(here, before), Vectors.difference(after, here));
    }

    /** The length of the polyline up to each point, with every segment's length raised to {@code power}. */
    double[] lengths(double power) {
        double[] lengths = new double[size()];
        for (int i = 1; i < lengths.length; i++) {
            double step = points.distance(i - 1, i);
            lengths[i] = lengths[i - 1] + (power == 1 ? step : Math.pow(step, power));
        }
        return lengths;
    }
}
