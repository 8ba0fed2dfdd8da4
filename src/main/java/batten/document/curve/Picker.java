package batten.document.curve;

import batten.data.Contour;
import batten.data.Points;
import batten.linalg.Vectors;
import batten.scene.Viewport;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds what is at a pixel. Each question costs O(points). */
public record Picker(CurveDocument document, Viewport viewport, double x, double y) {
    /** The pick radius in pixels. */
    public static final double RADIUS = 8;

    /** A new point on a polyline, and the index that it would get. */
    public record Insertion(PointRef at, Points point, double pixels) {}

    /** The nearest point within the pick radius. */
    public Optional<PointRef> point() {
        return nearest(point -> true);
    }

    /** In a crowd of points, one that stands out is what the user is aiming at, even if another is a little nearer. */
    public Optional<PointRef> pointFavouring(Predicate<PointRef> standsOut) {
        return nearest(standsOut).or(this::point);
    }

    private Optional<PointRef> nearest(Predicate<PointRef> wanted) {
        Optional<PointRef> nearest = Optional.empty();
        double best = RADIUS;
        for (int contour = 0; contour < document.contours().size(); contour++) {
            Points points = document.contours().get(contour).points();
            for (int i = 0; i < points.size(); i++) {
                double distance = distanceTo(points.get(i));
                if (distance < best && wanted.test(new PointRef(contour, i))) {
                    best = distance;
                    nearest = Optional.of(new PointRef(contour, i));
                }
            }
        }
        return nearest;
    }

    private double distanceTo(double[] point) {
        return Vectors.distance(viewport.pixelOf(point), new double[] {x, y});
    }

    /** The nearest place on any polyline within the pick radius. */
    public Optional<Insertion> segment() {
        return document.fittable().stream()
                .map(this::nearestOn)
                .filter(insertion -> insertion.pixels() < RADIUS)
                .reduce((a, b) -> b.pixels() < a.pixels() ? b : a);
    }

    /** The nearest place on one contour's polyline, however far. */
    private Insertion nearestOn(int number) {
        Contour contour = document.contours().get(number);
        Points points = contour.points();
        int segments = contour.isClosed() ? points.size() : points.size() - 1;
        double[] pixel = {x, y};
        double[] ends = new double[4];
        Insertion best = new Insertion(new PointRef(number, 1), points.select(0), Double.POSITIVE_INFINITY);
        for (int i = 0; i < segments; i++) {
            double[] from = points.get(i);
            double[] to = points.get((i + 1) % points.size());
            System.arraycopy(viewport.pixelOf(from), 0, ends, 0, 2);
            System.arraycopy(viewport.pixelOf(to), 0, ends, 2, 2);
            double pixels = Vectors.distanceToSegment(pixel, 0, ends, 0, 2, 2);
            if (pixels < best.pixels()) {
                double[] place = Vectors.between(from, to, Vectors.shareAlongSegment(pixel, 0, ends, 0, 2, 2));
                best = new Insertion(new PointRef(number, i + 1), Points.of(place.length, place), pixels);
            }
        }
        return best;
    }
}
