package batten.ui.curve;

import batten.data.Points;
import batten.document.curve.CurveScene;
import batten.scene.Figure;
import batten.scene.Ink;
import batten.scene.Layer;
import batten.scene.Places;
import batten.scene.Symbol;
import batten.scene.Viewport;
import java.util.List;

/** Figures that show what is selected or under the pointer. They are no part of an exported picture. */
final class Marks {
    private Marks() {}

    static List<Figure> halo(double[] point, Viewport viewport) {
        Points pixel = new Places().add(viewport.pixelOf(point)).toPoints();
        return List.of(new Figure.Markers(pixel, Symbol.DOT, 9, Ink.FAINT_CURVE));
    }

    static Layer<CurveScene> selectedPoint(Sketch sketch) {
        return (scene, viewport) -> sketch.selection().getValue().stream()
                .map(point -> new Places()
                        .add(viewport.pixelOf(scene.document().point(point)))
                        .toPoints())
                .<Figure>mapMulti((pixel, figures) -> {
                    figures.accept(new Figure.Markers(pixel, Symbol.KNOB, 6, Ink.CURVE));
                    figures.accept(new Figure.Markers(pixel, Symbol.DOT, 3.5, Ink.CURVE));
                })
                .toList();
    }

    /** Only where there are several to tell apart. */
    static Layer<CurveScene> activeContour(Sketch sketch) {
        return (scene, viewport) ->
                sketch
                        .activeContour()
                        .filter(contour -> scene.document().contours().size() > 1)
                        .stream()
                        .<Figure>map(contour -> new Figure.Line(viewport.polyline(contour.points()), Ink.WASH, 10))
                        .toList();
    }
}
