package batten.ui.curve;

import batten.document.curve.PointRef;
import batten.scene.Figure;
import batten.ui.canvas.Pointer;
import batten.ui.canvas.Tool;
import java.util.List;
import java.util.Optional;

/** Pins a point, or frees it. */
record PinTool(Sketch sketch) implements Tool {
    @Override
    public String hint() {
        return "Click a point to make the curve pass exactly through it; click again to free it.";
    }

    @Override
    public void click(Pointer pointer) {
        target(pointer)
                .ifPresent(point -> sketch.edit(
                        point.contour(), contour -> contour.withPin(point.index(), !contour.isPinned(point.index()))));
    }

    @Override
    public List<Figure> preview(Pointer pointer) {
        return target(pointer)
                .map(point -> Marks.halo(sketch.document().point(point), pointer.viewport()))
                .orElse(List.of());
    }

    private Optional<PointRef> target(Pointer pointer) {
        return sketch.pickerAt(pointer)
                .pointFavouring(
                        point -> sketch.document().contour(point.contour()).isPinned(point.index()));
    }
}
