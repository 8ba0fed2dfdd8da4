package batten.fit.curve;

import batten.data.BadInputException;
import batten.data.Bounds;
import batten.data.Contour;
import batten.data.Contour.Corner;
import batten.data.Contour.End;
import batten.data.Points;
import batten.data.UnitBox;
import batten.linalg.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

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
    private final double rounding;
    private final Map<End, double[]> tangents = new EnumMap<>(End.class);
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
        Bounds bounds = contour.points().bounds();
        box = new UnitBox(bounds);
        double farthest = IntStream.range(0, bounds.dimension())
                .mapToDouble(axis -> Math.max(-bounds.min(axis), bounds.max(axis)))
                .max()
                .orElseThrow();
        rounding = 4 * Math.ulp(farthest) / box.scale();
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
        for (End end : closed ? new End[0] : End.values()) {
            contour.tangent(end).ifPresent(direction -> tangents.put(end, Vectors.unit(direction)));
        }
    }

    private Outline(Outline whole, int[] indices, Map<End, double[]> tangents) {
        contour = whole.contour;
        name = whole.name;
        box = whole.box;
        rounding = whole.rounding;
        merged = 0;
        closed = false;
        points = whole.points.select(indices);
        sources = Arrays.stream(indices).map(i -> whole.sources[i]).toArray();
        IntStream.range(1, indices.length - 1)
                .filter(i -> whole.isPinned(indices[i]))
                .forEach(pinned::set);
        this.tangents.putAll(tangents);
    }

    /** The points {@code from} to {@code to} as an open outline with these end tangents, keeping the pins between. */
    Outline stretch(int from, int to, Map<End, double[]> endTangents) {
        return new Outline(this, IntStream.rangeClosed(from, to).map(this::wrap).toArray(), endTangents);
    }

    /** On a closed outline, any integer is the index of a point: this one. */
    int wrap(int i) {
        return closed ? Math.floorMod(i, size() - 1) : i;
    }

    /** Point i, which may be {@linkplain #wrap any way round}. */
    double[] point(int i) {
        return points.get(wrap(i));
    }

    /** How far, in the unit box, writing a curve in the data's coordinates can move it. */
    double rounding() {
        return rounding;
    }

    boolean isPinned(int i) {
        return pinned.get(i);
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

    Set<End> endsWithTangent() {
        return tangents.keySet();
    }

    /** Whether there is a pin or an end tangent. */
    boolean hasConstraints() {
        return !pinned.isEmpty() || !tangents.isEmpty();
    }

    /** What the user has said. A closed outline's first point is known as 0 only. */
    Corner corner(int i) {
        return corners.getOrDefault(i, Corner.DETECT);
    }

    /** A unit vector. A closed outline has no ends, so no end tangents. */
    Optional<double[]> tangent(End end) {
        return Optional.ofNullable(tangents.get(end));
    }

    /** The angle by which the way from one point to a second turns to go on to a third. */
    double turn(int before, int at, int after) {
        return Vectors.angle(Vectors.difference(point(at), point(before)), Vectors.difference(point(after), point(at)));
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
