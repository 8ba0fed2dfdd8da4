package batten.ui;

import static batten.ui.workspace.Widgets.menuItem;

import atlantafx.base.controls.ModalPane;
import batten.ui.workspace.Section;
import batten.ui.workspace.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Help menu and its sheets. The list of shortcuts is read from the menus on show, so it is never out of date. */
record Help(ModalPane sheets, List<Menu> menus) {
    private static final int COLUMNS = 4;

    Menu menu() {
        return new Menu(
                "_Help",
                null,
                menuItem("Keyboard shortcuts", "F1", () -> show("Keyboard shortcuts", shortcuts())),
                menuItem("About Batten", "", () -> show("About Batten", about())));
    }

    private void show(String title, Node content) {
        Label heading = new Label(title);
        heading.getStyleClass().add("shelf-title");
        Button close = Widgets.iconButton(Feather.X, "Close", () -> sheets.hide(true));
        ScrollPane body = new ScrollPane(content);
        VBox sheet = new VBox(new HBox(heading, Widgets.spring(), close), body);
        sheet.getStyleClass().add("sheet");
        sheet.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        Node focused = sheets.getScene().getFocusOwner();
        sheets.displayProperty().when(sheets.contentProperty().isEqualTo(sheet)).subscribe((old, shown) -> {
            if (!shown && focused != null) {
                focused.requestFocus();
            }
        });
        sheets.show(sheet);
        close.requestFocus();
    }

    /** In columns of one length, none of which ends with a heading. */
    private Node shortcuts() {
        List<Node> rows = menus.stream().flatMap(Help::rowsOf).toList();
        int length = Math.max((rows.size() + COLUMNS - 1) / COLUMNS + 1, 12);
        List<VBox> columns = new ArrayList<>();
        int room = 0;
        for (Node row : rows) {
            if (room < (row instanceof Label ? 2 : 1)) {
                columns.add(new VBox());
                room = length;
            }
            columns.get(columns.size() - 1).getChildren().add(row);
            room--;
        }
        HBox table = new HBox(columns.toArray(Node[]::new));
        table.setId("shortcuts");
        return table;
    }

    private static Stream<Node> rowsOf(Menu menu) {
        Label title = new Label(menu.getText().replace("_", ""));
        title.getStyleClass().add("name");
        List<Node> rows = Shortcuts.itemsOf(menu.getItems()).map(Help::rowOf).toList();
        return rows.isEmpty() ? Stream.empty() : Stream.concat(Stream.of(title), rows.stream());
    }

    private static Node rowOf(MenuItem item) {
        Label keys = new Label(item.getAccelerator().getDisplayText());
        keys.getStyleClass().add("keys");
        return Section.labelled(item.getText().replace("…", ""), keys);
    }

    private static Node about() {
        String version =
                Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "(not packaged)");
        Label product = new Label("Batten " + version);
        product.getStyleClass().add("product");
        ImageView icon = new ImageView("/batten/icons/batten-128.png");
        icon.setFitWidth(64);
        icon.setFitHeight(64);
        return new HBox(
                14,
                icon,
                new VBox(
                        4,
                        product,
                        new Label("Fits B-spline curves and surfaces to points."),
                        Widgets.prose("Java " + System.getProperty("java.version") + ", JavaFX "
                                + System.getProperty("javafx.version"))));
    }
}
