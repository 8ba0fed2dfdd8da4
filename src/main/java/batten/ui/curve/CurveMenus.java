package batten.ui.curve;

import static batten.ui.workspace.Widgets.menuItem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/** What the curve workspace adds to the menus, with its shortcuts. */
final class CurveMenus {
    static final double ZOOM_STEP = 1.5;

    private CurveMenus() {}

    static List<MenuItem> edit(CurveWorkspace workspace) {
        Sketch sketch = workspace.sketch();
        MenuItem delete = menuItem("Delete point", "Delete", sketch::deletePoint);
        delete.disableProperty().bind(sketch.selection().map(Optional::isEmpty));
        List<MenuItem> items = new ArrayList<>(List.of(
                delete,
                menuItem("New contour", "N", workspace::drawNewContour),
                menuItem("Delete contour", "Shift+Delete", sketch::deleteContour),
                menuItem("Interpolate the points", "I", workspace::interpolate),
                new SeparatorMenuItem()));
        for (CurveTool tool : CurveTool.values()) {
            items.add(
                    menuItem(tool.label, tool.key, () -> workspace.chosenTool().set(tool)));
        }
        return items;
    }

    static List<MenuItem> view(Display display) {
        CheckMenuItem plot = new CheckMenuItem("Knots and plot");
        plot.setAccelerator(KeyCombination.valueOf("K"));
        plot.selectedProperty().bindBidirectional(display.plotShown());
        return List.of(
                menuItem("Zoom in", "Shortcut+Equals", () -> display.zoom(ZOOM_STEP)),
                menuItem("Zoom out", "Shortcut+Minus", () -> display.zoom(1 / ZOOM_STEP)),
                menuItem("Zoom to fit", "F", display::zoomToFit),
                plot);
    }
}
