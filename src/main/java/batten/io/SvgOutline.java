package batten.io;

import batten.data.Bounds;
import batten.data.Decimals;
import batten.data.Points;
import batten.spline.Bezier;
import batten.spline.Curve;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Curves as a clean SVG drawing: their xy view with y up, one user unit to a unit of the data. Closed curves form one
 * even-odd path, so that holes stay holes. Pieces up to degree 3 are exact.
 */
public final class SvgOutline {
    private static final double MARGIN = 0.02;
    private static final double STROKE = 0.002;
    private static final int PIXELS = 800;

    private SvgOutline() {}

    /** Pieces of a degree above 3 become cubics that stray from them by {@code slack} at most. */
    public static String of(String title, List<Curve> curves, double slack) {
        Bounds box = bounds(curves);
        double size = Math.max(box.extent(0), box.extent(1)) > 0 ? Math.max(box.extent(0), box.extent(1)) : 1;
        double margin = MARGIN * size;
        double width = box.extent(0) + 2 * margin;
        double height = box.extent(1) + 2 * margin;
        double pixels = PIXELS / Math.max(width, height);
        String stroke = "fill=\"none\" stroke=\"#000\" stroke-width=\"" + Decimals.brief(STROKE * size)
                + "\" stroke-linejoin=\"round\" stroke-linecap=\"round\"";
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="%s %s %s">
                  <title>%s</title>
                %s%s</svg>
                """.formatted(
                Decimals.rounded(width * pixels, 6),
                Decimals.rounded(height * pixels, 6),
                place(new double[] {box.min(0) - margin, box.max(1) + margin}),
                Decimals.exact(width),
                Decimals.exact(height),
                escape(title),
                path(curves.stream().filter(Curve::isClosed).toList(), "fill=\"#000\" fill-rule=\"evenodd\"", slack),
                path(curves.stream().filter(curve -> !curve.isClosed()).toList(), stroke, slack));
    }

    /** A box around the curves' xy view, nearly the tightest. */
    public static Bounds bounds(List<Curve> curves) {
        return curves.stream()
                .flatMap(curve -> curve.pieces().stream())
                .flatMap(piece -> piece.halves().stream())
                .flatMap(piece -> piece.halves().stream())
                .map(piece -> Points.of(
                                2,
                                IntStream.rangeClosed(0, piece.degree())
                                        .mapToObj(piece::controlPoint)
                                        .toList())
                        .bounds())
                .reduce(Bounds::union)
                .orElseThrow();
    }

    private static String path(List<Curve> curves, String style, double slack) {
        return curves.isEmpty()
                ? ""
                : curves.stream()
                        .map(curve -> subpath(curve, slack))
                        .collect(Collectors.joining("\n    ", "  <path " + style + " d=\"\n    ", "\"/>\n"));
    }

    private static String subpath(Curve curve, double slack) {
        List<Bezier> pieces = new ArrayList<>();
        curve.pieces().forEach(piece -> pieces.addAll(Cubics.within(slack, piece)));
        StringBuilder path = new StringBuilder("M " + place(pieces.get(0).controlPoint(0)));
        for (int i = 0; i < pieces.size(); i++) {
            Bezier piece = pieces.get(i);
            path.append("\n    ").append("LQC".charAt(piece.degree() - 1));
            for (int j = 1; j <= piece.degree(); j++) {
                // Rounding must not leave a sliver of a segment for Z to draw.
                boolean closes = curve.isClosed() && i == pieces.size() - 1 && j == piece.degree();
                path.append(' ').append(place(closes ? pieces.get(0).controlPoint(0) : piece.controlPoint(j)));
            }
        }
        return path.append(curve.isClosed() ? " Z" : "").toString();
    }

    private static String place(double[] point) {
        return Decimals.exact(point[0]) + " " + Decimals.exact(-point[1]);
    }

    private static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
