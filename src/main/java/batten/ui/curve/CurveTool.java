package batten.ui.curve;

import batten.ui.canvas.Tool;
import batten.ui.nurbs.BasisEditor;
import batten.ui.projection.Probe;
import org.kordamp.ikonli.feather.Feather;

/** The tools on the palette. */
enum CurveTool {
    PEN("Draw and move points", "D", Feather.PEN_TOOL),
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

    Tool on(Sketch sketch, Display display, BasisEditor basis, Probe probe) {
        return switch (this) {
            case PEN -> new PenTool(sketch);
            case CORNER -> new CornerTool(sketch, display);
            case PIN -> new PinTool(sketch);
            case TANGENT -> new TangentTool(sketch, display);
            case WEIGHT -> new WeightTool(basis, display);
            case PROJECT -> probe.tool();
        };
    }
}
