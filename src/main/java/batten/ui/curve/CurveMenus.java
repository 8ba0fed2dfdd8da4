package batten.ui.curve;

import static batten.ui.workspace.Widgets.menuItem;

import batten.data.Unit;
import batten.document.curve.CurveDocument;
import batten.ui.workspace.Edits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;

/** What the curve workspace adds to the menus, with its shortcuts. */
final class CurveMenus {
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
        items.addAll(List.of(new SeparatorMenuItem(), units(workspace.edits())));
        return items;
    }

    /** What exported files say the numbers are measured in. */
    private static Menu units(Edits<CurveDocument> edits) {
        Menu menu = new Menu("Unit");
        ToggleGroup group = new ToggleGroup();
        for (Unit unit : Unit.values()) {
            RadioMenuItem item = new RadioMenuItem(unit.symbol());
            item.setToggleGroup(group);
            item.setOnAction(event -> edits.apply(edits.current().in(unit)));
            edits.document()
                    .subscribe(
                            document -> item.setSelected(document.read().unit().equals(Optional.of(unit))));
            menu.getItems().add(item);
        }
        return menu;
    }

    static List<MenuItem> view(Display display) {
        CheckMenuItem plot = new CheckMenuItem("Knots and plot");
        plot.setAccelerator(KeyCombination.valueOf("K"));
        plot.selectedProperty().bindBidirectional(display.plotShown());
        return Stream.concat(display.lens().menuItems().stream(), Stream.of(plot))
                .toList();
    }
}
