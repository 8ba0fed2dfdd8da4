package batten.ui.curve;

import batten.ui.canvas.Tool;
import org.kordamp.ikonli.feather.Feather;

/** The tools on the palette. */
enum CurveTool {
    PEN("Draw and move points", "D", Feather.PEN_TOOL),
    FREEHAND("Draw freehand", "B", Feather.EDIT_3),
    SHAPE("Shape the curve by hand", "H", Feather.MOVE),
    SCALE("Set the picture's scale", "L", Feather.IMAGE),
    CORNER("Turn corners on and off", "C", Feather.TRIANGLE),
    PIN("Pin points", "P", Feather.MAP_PIN),
    TANGENT("Set end tangents", "T", Feather.GIT_COMMIT),
    WEIGHT("Interpolate and set weights", "W", Feather.SLIDERS),
    PROJECT("Project a point onto the curve", "J", Feather.CROSSHAIR);

    final String label;
    final String key;
    final Feather icon;

    CurveTool(String label, String key, Feather icon) {
        this.label = label;
        this.key = key;
        this.icon = icon;
    }

    Tool on(CurveWorkspace workspace) {
        Sketch sketch = workspace.sketch();
        Display display = workspace.display();
        return switch (this) {
            case PEN -> new PenTool(sketch);
            case FREEHAND -> new FreehandTool(sketch);
            case SHAPE -> new ShapeTool(workspace.shaping());
            case SCALE -> new ScaleTool(workspace.underlaying());
            case CORNER -> new CornerTool(sketch, display);
            case PIN -> new PinTool(sketch);
            case TANGENT -> new TangentTool(sketch, display);
            case WEIGHT -> new WeightTool(workspace.basis(), display);
            case PROJECT -> workspace.probe().tool();
        };
    }
}
