package batten.ui.curve;

import static batten.ui.workspace.Widgets.menuItem;

import batten.data.Unit;
import batten.document.curve.Arranging;
import batten.ui.workspace.Segmented;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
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

    static List<MenuItem> edit(Commands commands) {
        List<MenuItem> items = commands.items(List.of(commands.clipboard(), commands.selecting(), commands.stepping()));
        items.add(new SeparatorMenuItem());
        items.add(menu("Unit", units(commands.workspace().sketch())));
        return items;
    }

    static Menu points(Commands commands) {
        return menu(
                "_Points",
                commands.items(List.of(
                        commands.typing(),
                        commands.marking(),
                        commands.turning(),
                        commands.cutting(),
                        commands.ofContour())));
    }

    /** {@code toCanvas} gives the tool the keyboard. */
    static Menu tools(CurveWorkspace workspace, Runnable toCanvas) {
        List<MenuItem> items = new ArrayList<>();
        for (CurveTool tool : CurveTool.values()) {
            items.add(menuItem(tool.label, tool.key, () -> {
                workspace.chosenTool().set(tool);
                toCanvas.run();
            }));
        }
        items.add(new SeparatorMenuItem());
        for (SnapSwitch snap : SnapSwitch.values()) {
            items.add(
                    checked(snap.label, snap.key, workspace.sketch().snapping().to(snap.target)));
        }
        return menu("T_ools", items);
    }

    /** Choosing a unit relabels the numbers; converting changes them so that the shape keeps its size. */
    static List<MenuItem> units(Sketch sketch) {
        List<MenuItem> items = new ArrayList<>();
        Menu convert = new Menu("Convert the numbers to");
        ToggleGroup group = new ToggleGroup();
        for (Unit unit : Unit.values()) {
            RadioMenuItem label = new RadioMenuItem("The numbers are " + plural(unit));
            label.setToggleGroup(group);
            label.setOnAction(event -> sketch.edits().apply(sketch.document().in(unit)));
            MenuItem change = menuItem(
                    Segmented.titled(plural(unit)),
                    "",
                    () -> sketch.attempt(() -> sketch.edits().apply(Arranging.converting(sketch.document(), unit))));
            sketch.edits().document().map(document -> document.read().unit()).subscribe(now -> {
                label.setSelected(now.equals(Optional.of(unit)));
                change.setDisable(label.isSelected());
                convert.setDisable(now.isEmpty());
            });
            items.add(label);
            convert.getItems().add(change);
        }
        items.addAll(List.of(new SeparatorMenuItem(), convert));
        return items;
    }

    private static String plural(Unit unit) {
        return switch (unit) {
            case INCH -> "inches";
            case FOOT -> "feet";
            default -> unit.name().toLowerCase(Locale.ROOT) + "s";
        };
    }

    static List<MenuItem> view(Display display, CurveSidebar sidebar, BooleanProperty scrollPans) {
        List<MenuItem> items = new ArrayList<>(display.lens().menuItems());
        items.add(checked("Scrolling pans", "", scrollPans));
        items.add(checked("Knots and plot", "K", display.plotShown()));
        items.add(new SeparatorMenuItem());
        int digit = 1;
        for (CurveSidebar.Tab tab : CurveSidebar.Tab.values()) {
            items.add(menuItem(Segmented.titled(tab) + " tab", "Shortcut+" + digit++, () -> sidebar.open(tab)));
        }
        return items;
    }

    private static MenuItem checked(String text, String shortcut, BooleanProperty on) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(shortcut.isEmpty() ? null : KeyCombination.valueOf(shortcut));
        item.selectedProperty().bindBidirectional(on);
        return item;
    }

    private static Menu menu(String title, List<MenuItem> items) {
        return new Menu(title, null, items.toArray(MenuItem[]::new));
    }
}
