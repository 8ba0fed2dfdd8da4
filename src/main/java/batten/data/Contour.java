package batten.data;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Ordered 2D or 3D points, as the user gave them, with what the user has said about them. It may be too short to fit,
 * as a sketch is at first. Every edit returns a new contour, in which each mark has stayed with its point.
 */
public final class Contour {
    /** Whether the last point leads back to the first. A closed contour may repeat its first point or not. */
    public enum Closure {
        OPEN,
        CLOSED,
        DETECT
    }

    /** Whether the curve has a corner at a point. */
    public enum Corner {
        DETECT,
        SHARP,
        SMOOTH
    }

    public enum End {
        START,
        FINISH
    }

    private record Mark(boolean pinned, Corner corner, OptionalDouble tolerance) {
        static final Mark NONE = new Mark(false, Corner.DETECT, OptionalDouble.empty());
    }

    private final Points points;
    private final Closure closure;
    private final SortedMap<Integer, Mark> marks;
    private final SortedMap<End, Points> tangents;

    private Contour(Points points, Closure closure, SortedMap<Integer, Mark> marks, SortedMap<End, Points> tangents) {
        if (points.dimension() != 2 && points.dimension() != 3) {
            throw new BadInputException(
                    "A curve needs points with 2 or 3 coordinates, not " + points.dimension() + ".");
        }
        this.points = points;
        this.closure = closure;
        this.marks = marks;
        this.tangents = tangents;
    }

    /** With no marks, and its closure left to be detected. */
    public static Contour of(Points points) {
        return new Contour(points, Closure.DETECT, Collections.emptySortedMap(), Collections.emptySortedMap());
    }

    public Points points() {
        return points;
    }

    public int size() {
        return points.size();
    }

    public Closure closure() {
        return closure;
    }

    public Contour with(Closure other) {
        return new Contour(points, other, marks, tangents);
    }

    /** As {@link #closure()} says, or else as the points suggest. A contour with an end tangent is taken as open. */
    public boolean isClosed() {
        return closure == Closure.DETECT ? tangents.isEmpty() && Seam.closes(points) : closure == Closure.CLOSED;
    }

    /** Whether the curve must pass exactly through point i. */
    public boolean isPinned(int i) {
        return marks.getOrDefault(i, Mark.NONE).pinned();
    }

    public Contour withPin(int i, boolean pinned) {
        return marked(List.of(i), mark -> new Mark(pinned, mark.corner(), mark.tolerance()));
    }

    public Corner corner(int i) {
        return marks.getOrDefault(i, Mark.NONE).corner();
    }

    public Contour withCorner(int i, Corner corner) {
        return withCorners(List.of(i), corner);
    }

    /** As {@link #withCorner} for each of these points, in one pass. */
    public Contour withCorners(Collection<Integer> indices, Corner corner) {
        return marked(indices, mark -> new Mark(mark.pinned(), corner, mark.tolerance()));
    }

    /** How near the curve must come to point i, in the data's units, where that is nearer than the fit's tolerance. */
    public OptionalDouble tolerance(int i) {
        return marks.getOrDefault(i, Mark.NONE).tolerance();
    }

    public Contour withTolerance(Collection<Integer> indices, OptionalDouble tolerance) {
        if (tolerance.stream().anyMatch(length -> !(length > 0) || Double.isInfinite(length))) {
            throw new BadInputException("A tolerance must be a length greater than zero.");
        }
        return marked(indices, mark -> new Mark(mark.pinned(), mark.corner(), tolerance));
    }

    /** The points that are pinned, have a say on their corner or have a tolerance of their own, ascending. */
    public List<Integer> markedPoints() {
        return List.copyOf(marks.keySet());
    }

    /** The direction in which the curve must travel at one end. */
    public Optional<double[]> tangent(End end) {
        return Optional.ofNullable(tangents.get(end)).map(Points::toArray);
    }

    /** Only the direction counts, not the length. */
    public Contour withTangent(End end, double... direction) {
        if (direction.length != points.dimension()) {
            throw new BadInputException("A tangent needs " + points.dimension() + " coordinates, as the points have.");
        }
        if (!Arrays.stream(direction).allMatch(Double::isFinite)
                || Arrays.stream(direction).allMatch(x -> x == 0)) {
            throw new BadInputException("A tangent needs a direction: finite numbers, not all zero.");
        }
        SortedMap<End, Points> changed = new TreeMap<>(tangents);
        changed.put(end, Points.of(direction.length, direction));
        return new Contour(points, closure, marks, changed);
    }

    public Contour withoutTangent(End end) {
        SortedMap<End, Points> changed = new TreeMap<>(tangents);
        changed.remove(end);
        return new Contour(points, closure, marks, changed);
    }

    /** With a new point that gets index i. */
    public Contour insert(int i, double... point) {
        SortedMap<Integer, Mark> moved = new TreeMap<>(marks.headMap(i));
        marks.tailMap(i).forEach((index, mark) -> moved.put(index + 1, mark));
        return new Contour(points.insert(i, point), closure, moved, tangents);
    }

    public Contour move(int i, double... point) {
        return new Contour(points.replace(i, point), closure, marks, tangents);
    }

    public Contour remove(int i) {
        SortedMap<Integer, Mark> moved = new TreeMap<>(marks.headMap(i));
        marks.tailMap(i + 1).forEach((index, mark) -> moved.put(index - 1, mark));
        return new Contour(points.remove(i), closure, moved, tangents);
    }

    private Contour marked(Collection<Integer> indices, UnaryOperator<Mark> change) {
        SortedMap<Integer, Mark> changed = new TreeMap<>(marks);
        for (int i : indices) {
            if (i < 0 || i >= size()) {
                throw new BadInputException("There is no point " + (i + 1) + ": the contour has " + size() + ".");
            }
            changed.put(i, change.apply(marks.getOrDefault(i, Mark.NONE)));
            changed.remove(i, Mark.NONE);
        }
        return new Contour(points, closure, changed, tangents);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Contour that
                && closure == that.closure
                && points.equals(that.points)
                && marks.equals(that.marks)
                && tangents.equals(that.tangents);
    }

    @Override
    public int hashCode() {
        return Objects.hash(points, closure, marks, tangents);
    }

    @Override
    public String toString() {
        return "contour of " + points;
    }
}
