package batten.ui.curve;

import batten.scene.Figure;
import batten.ui.canvas.Pointer;
import batten.ui.canvas.Tool;
import java.util.List;

/** Moves control points, or the curve itself. */
record ShapeTool(Shaping shaping) implements Tool {
    @Override
    public String hint() {
        return "";
    }

    @Override
    public void click(Pointer pointer) {}

    @Override
    public List<Figure> preview(Pointer pointer) {
        return List.of();
    }
}
