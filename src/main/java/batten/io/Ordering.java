package batten.io;

import batten.data.Contour;
import batten.data.Points;
import java.util.stream.IntStream;

/** Ways to put points in order. */
public enum Ordering {
    /** By rising x. Points with the same x keep their order. */
    X,
    /** Along a short path through them all. Where a shape touches or crosses itself, it may take the wrong branch. */
    SHAPE;

    /** So many points tell how long a path is, and are too few for it to follow their noise. */
    private static final int PROBE = 200;

    /** A jump is a step longer than this share of the diagonal. */
    private static final double JUMP = 0.02;

    private static final int FEWEST_RETURNS = 3;
    private static final double LEAP_IN_STEPS = 8;
    private static final double JUMPING_DETOUR = 1.8;
    private static final double LEAPING_DETOUR = 1.5;

    /** Pins and corners stay with their points. Closure and end tangents, which were said of the old order, do not. */
    Contour applyTo(Contour contour) {
        Points points = contour.points();
        int[] order = this == X ? ShortPath.rising(points.column(0)) : ShortPath.through(points);
        int[] places = new int[order.length];
        IntStream.range(0, order.length).forEach(place -> places[order[place]] = place);
        Contour ordered = Contour.of(points.select(order));
        for (int i : contour.markedPoints()) {
            ordered = ordered.withPin(places[i], contour.isPinned(i)).withCorner(places[i], contour.corner(i));
        }
        return ordered;
    }

    /** Whether the points jump to and fro, or leap once, on a path much longer than it need be. */
    static boolean isNeededBy(Points points) {
        if (points.size() < 6 || runsAlongX(points)) {
            return false;
        }
        return (returns(points) >= FEWEST_RETURNS && detour(points) > JUMPING_DETOUR)
                || (leaps(points) && detour(points) > LEAPING_DETOUR);
    }

    /** How many times longer the path is than it need be. */
    private static double detour(Points points) {
        Points probe = points.select(ShortPath.spread(points.size(), PROBE));
        return length(probe) / length(probe.select(ShortPath.through(probe)));
    }

    /** Whether x never falls, or never rises. */
    static boolean runsAlongX(Points points) {
        double direction = Math.signum(points.get(points.size() - 1, 0) - points.get(0, 0));
        return direction != 0
                && IntStream.range(1, points.size())
                        .allMatch(i -> direction * (points.get(i, 0) - points.get(i - 1, 0)) >= 0);
    }

    /** How often a jump is followed by one that turns back by over 120 degrees. */
    private static long returns(Points points) {
        double jump = JUMP * points.bounds().diagonal();
        return IntStream.range(1, points.size() - 1)
                .filter(i -> {
                    double in = points.distance(i - 1, i);
                    double out = points.distance(i, i + 1);
                    double across = points.distance(i - 1, i + 1);
                    return Math.min(in, out) > jump && across * across < in * in + out * out - in * out;
                })
                .count();
    }

    /** Whether an open run of short steps has one across half the diagonal, as where points were added afterwards. */
    private static boolean leaps(Points points) {
        double leap = Math.max(points.bounds().diagonal() / 2, LEAP_IN_STEPS * length(points) / points.size());
        return IntStream.range(1, points.size()).anyMatch(i -> points.distance(i - 1, i) > leap)
                && !Contour.of(points).isClosed();
    }

    private static double length(Points points) {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.distance(i - 1, i))
                .sum();
    }
}
