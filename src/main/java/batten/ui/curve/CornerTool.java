package batten.ui.curve;

import batten.data.Contour.Corner;
import batten.document.curve.PointRef;
import batten.scene.Figure;
import batten.ui.canvas.Pointer;
import batten.ui.canvas.Tool;
import java.util.List;
import java.util.Optional;

/** Turns a corner on, or turns one off whether the user or the method put it there. */
record CornerTool(Sketch sketch, Display display) implements Tool {
    @Override
    public String hint() {
        return "Click a point to make it a corner, or a corner to make it smooth.";
    }

    @Override
    public void click(Pointer pointer) {
        target(pointer).ifPresent(point -> {
            Corner wanted = isCorner(point) ? Corner.SMOOTH : Corner.SHARP;
            sketch.edit(point.contour(), contour -> contour.withCorner(point.index(), wanted));
        });
    }

    @Override
    public List<Figure> preview(Pointer pointer) {
        return target(pointer)
                .map(point -> Marks.halo(sketch.document().point(point), pointer.viewport()))
                .orElse(List.of());
    }

    private Optional<PointRef> target(Pointer pointer) {
        return sketch.pickerAt(pointer).pointFavouring(this::isCorner);
    }

    private boolean isCorner(PointRef point) {
        return switch (sketch.document().contour(point.contour()).corner(point.index())) {
            case SHARP -> true;
            case SMOOTH -> false;
            case DETECT ->
                display.frame()
                        .getValue()
                        .partFor(point.contour())
                        .filter(part -> part.corners().contains(point.index()))
                        .isPresent();
        };
    }
}
