package batten.scene;

import batten.data.Points;
import batten.spline.Bezier;
import batten.spline.Curve;
import java.util.ArrayList;
import java.util.List;

/** Turns a curve into a polyline that looks the same in one viewport, at any zoom. What is out of view stays coarse. */
public final class Flattening {
    private static final double BULGE_PIXELS = 0.15;
    private static final int MAX_HALVINGS = 30;

    private final Viewport viewport;
    private final double longestPixels;
    private final List<double[]> vertices = new ArrayList<>();

    private Flattening(Viewport viewport, double longestPixels) {
        this.viewport = viewport;
        this.longestPixels = longestPixels;
    }

    /** The vertices, in the data's coordinates. No segment in view is longer than {@code longestPixels}. */
    public static Points of(Curve curve, Viewport viewport, double longestPixels) {
        Flattening flattening = new Flattening(viewport, longestPixels);
        flattening.vertices.add(curve.point(curve.knots().start()));
        curve.pieces().forEach(piece -> flattening.add(piece, 0));
        return Points.of(curve.dimension(), flattening.vertices);
    }

    /** The pixels of the line that draws the curve. */
    public static Points pixelsOf(Curve curve, Viewport viewport) {
        return viewport.polyline(of(curve, viewport, Double.POSITIVE_INFINITY));
    }

    private void add(Bezier piece, int halvings) {
        if (halvings == MAX_HALVINGS || passesForChord(piece)) {
            vertices.add(piece.controlPoint(piece.degree()));
        } else {
            piece.halves().forEach(half -> add(half, halvings + 1));
        }
    }

    private boolean passesForChord(Bezier piece) {
        double[] pixels = new double[2 * (piece.degree() + 1)];
        int sidesBeyond = ~0;
        for (int i = 0; i <= piece.degree(); i++) {
            double[] pixel = viewport.pixelOf(piece.controlPoint(i));
            System.arraycopy(pixel, 0, pixels, 2 * i, 2);
            sidesBeyond &= viewport.sidesBeyond(pixel[0], pixel[1], viewport.height());
        }
        double length = Math.hypot(pixels[0] - pixels[pixels.length - 2], pixels[1] - pixels[pixels.length - 1]);
        return sidesBeyond != 0
                || !(length > longestPixels || Bezier.of(2, pixels).bulge() > BULGE_PIXELS);
    }
}
