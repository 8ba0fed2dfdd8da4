package batten.document.compare;

import batten.scene.space.Shape;
import batten.spline.Curve;
import java.util.List;

/**
 * What one entrant has to show. Whatever does not apply, or was refused, is empty.
 *
 * @param cells its rows of the table
 * @param surface its shapes for a pane of its own
 * @param wires its shapes among those of others
 */
public record Showing(
        List<List<Object>> cells, List<Curve> curves, List<Shape> surface, List<Shape> wires, List<Sweep.Run> runs) {
    /** Nothing but a row of a table of this width, with a sentence at its end. */
    public static Showing excuse(String name, int width, String sentence) {
        return ofCurves(List.of(Sheet.refused(List.of(name), width, sentence)), List.of());
    }

    static Showing ofCurves(List<List<Object>> cells, List<Curve> curves) {
        return new Showing(cells, curves, List.of(), List.of(), List.of());
    }

    static Showing of(Sweep sweep) {
        return new Showing(sweep.sheet().rows(), List.of(), List.of(), List.of(), sweep.runs());
    }
}
