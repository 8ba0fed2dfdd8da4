package batten.document.compare;

import batten.linalg.Vectors;
import batten.spline.Bezier;
import batten.spline.Curve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Counts where a flat curve in the unit box crosses itself, on a polyline that is finest where the curve turns most. */
final class Crossings {
    private static final double BULGE = 1e-5;
    private static final double BULGE_PER_CHORD = 0.02;

    /** Loops smaller than this, and crossings at angles below it, are taken for rounding. */
    private static final double LEAST = 1e-9;

    private static final class Link {
        private final int index;
        private final double[] from;
        private final double[] to;

        Link(int index, double[] from, double[] to) {
            this.index = index;
            this.from = from;
            this.to = to;
        }

        double low(int axis) {
            return Math.min(from[axis], to[axis]);
        }

        double high(int axis) {
            return Math.max(from[axis], to[axis]);
        }

        /** A point on the line counts as to its right, so a crossing at a vertex belongs to one link only. */
        boolean parts(Link other) {
            return hasOnLeft(other.from) != hasOnLeft(other.to);
        }

        private boolean hasOnLeft(double[] point) {
            return (to[0] - from[0]) * (point[1] - from[1]) > (to[1] - from[1]) * (point[0] - from[0]);
        }

        double[] direction() {
            return Vectors.unit(Vectors.difference(to, from));
        }
    }

    private final List<Link> links = new ArrayList<>();
    private double[] reached;

    private Crossings(Curve curve) {
        reached = curve.point(curve.knots().start());
        curve.pieces().forEach(this::add);
    }

    private void add(Bezier piece) {
        double[] end = piece.controlPoint(piece.degree());
        double chord = Vectors.distance(reached, end);
        if (piece.bulge() > Math.max(Math.min(BULGE, BULGE_PER_CHORD * chord), LEAST)) {
            piece.halves().forEach(this::add);
        } else if (chord > LEAST) {
            links.add(new Link(links.size(), reached, end));
            reached = end;
        }
    }

    /** Sweeps along the axis on which the links overlap least. */
    static int count(Curve curve) {
        List<Link> links = new Crossings(curve).links;
        int axis = travel(links, 0) <= travel(links, 1) ? 0 : 1;
        links.sort(Comparator.comparingDouble(link -> link.low(axis)));
        int count = 0;
        for (int i = 0; i < links.size(); i++) {
            Link a = links.get(i);
            for (int j = i + 1; j < links.size() && links.get(j).low(axis) <= a.high(axis); j++) {
                Link b = links.get(j);
                int apart = Math.abs(a.index - b.index);
                boolean adjoin = apart == 1 || (curve.isClosed() && apart == links.size() - 1);
                if (!adjoin
                        && a.parts(b)
                        && b.parts(a)
                        && Vectors.norm(Vectors.cross(a.direction(), b.direction())) > LEAST) {
                    count++;
                }
            }
        }
        return count;
    }

    /** How often the curve travels over its own extent along an axis; infinite if it has none. */
    private static double travel(List<Link> links, int axis) {
        double extent = links.stream()
                        .mapToDouble(link -> link.high(axis))
                        .max()
                        .orElse(0)
                - links.stream().mapToDouble(link -> link.low(axis)).min().orElse(0);
        double way = links.stream()
                .mapToDouble(link -> link.high(axis) - link.low(axis))
                .sum();
        return extent > LEAST ? way / extent : Double.POSITIVE_INFINITY;
    }
}
