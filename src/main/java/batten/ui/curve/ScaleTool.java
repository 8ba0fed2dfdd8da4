package batten.ui.curve;

import batten.scene.Figure;
import batten.ui.canvas.Pointer;
import batten.ui.canvas.Tool;
import java.util.List;

/** Sets the scale of the underlay from two points and the length between them. */
record ScaleTool(Underlaying underlaying) implements Tool {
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
