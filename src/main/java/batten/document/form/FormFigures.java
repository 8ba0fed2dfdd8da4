package batten.document.form;

import batten.data.Decimals;
import batten.document.canvas.Callout;
import batten.document.curve.Axis;
import batten.document.curve.Form;
import batten.scene.Figure;
import batten.scene.Flattening;
import batten.scene.Graticule;
import batten.scene.Ink;
import batten.scene.Places;
import batten.scene.Symbol;
import batten.scene.Viewport;
import batten.spline.Curve;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a form adds to the canvas: the axis, the mirror image, and a mark where the body is not closed. */
public final class FormFigures {
    private FormFigures() {}

    public static List<Figure> of(Form form, List<Curve> curves, Optional<Flaw> flaw, Viewport view) {
        List<Figure> figures = new ArrayList<>(form.usesAxis() ? axis(form.axis(), view) : List.of());
        if (form.mirrored()) {
            curves.stream()
                    .map(curve -> Arcs.mapped(curve, form.axis()::image))
                    .map(image -> Flattening.pixelsOf(image, view))
                    .forEach(line -> figures.add(new Figure.Line(line, Ink.CURVE, 1.2)));
        }
        flaw.map(found -> view.pixelOf(found.place().get(0)))
                .filter(view::shows)
                .ifPresent(pixel -> {
                    figures.add(Figure.Markers.at(pixel, Symbol.DIAMOND, 11, Ink.ERROR));
                    figures.addAll(Callout.beside(pixel, "Not closed", Ink.ERROR, view));
                });
        return figures;
    }

    private static List<Figure> axis(Axis axis, Viewport view) {
        String name = "Axis " + axis.nameAcross() + " = " + Decimals.rounded(axis.at(), 6);
        if (axis.direction() == Axis.Direction.VERTICAL) {
            double x = view.pixelX(axis.at());
            return dashes(new Places().add(x, 0).add(x, view.height()), x + 6, Graticule.RULER + 14, name);
        }
        double y = view.pixelY(axis.at());
        return dashes(new Places().add(0, y).add(view.width(), y), Graticule.RULER + 6, y + 14, name);
    }

    private static List<Figure> dashes(Places ends, double x, double y, String name) {
        return List.of(
                new Figure.Line(ends.toPoints(), Ink.FEATURE, 1.2, true),
                new Figure.Label(x, y, name, Ink.FEATURE, Figure.Anchor.START));
    }
}
