package batten.ui.projection;

import batten.data.Decimals;
import batten.document.compare.Sheet;
import batten.document.projection.IterationTable;
import batten.document.projection.ProjectionScene;
import batten.ui.workspace.Section;
import batten.ui.workspace.Widgets;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** What the method does, and the way of its parameter, in which the digits can be watched settling. */
final class ExampleSidebar extends VBox {
    private static final int DIGITS = 10;

    private final GridPane way = new GridPane(14, 4);

    ExampleSidebar(Probe probe) {
        Label description = Widgets.prose("");
        description
                .textProperty()
                .bind(probe.aim().document().map(aim -> aim.method().description()));
        Label point = Widgets.prose("");
        way.setId("way");
        Section updates = new Section("Updates", way);
        updates.getStyleClass().add("last");
        getChildren().addAll(new Section("Method", description), new Section("Point", point), updates);
        probe.scene()
                .subscribe(now -> now.ifPresent(scene -> {
                    point.setText(Decimals.point(scene.problem().point()));
                    list(scene);
                }));
    }

    private void list(ProjectionScene scene) {
        Sheet sheet = IterationTable.of(scene.problem(), scene.projection());
        way.getChildren().clear();
        addRow(0, List.copyOf(sheet.headings()), "text-muted");
        for (int i = 0; i < sheet.rows().size(); i++) {
            addRow(i + 1, sheet.rows().get(i), i == scene.step() ? "accent" : "label");
        }
    }

    private void addRow(int row, List<Object> cells, String style) {
        for (Object cell : cells) {
            Label label = new Label(cell instanceof Double number ? Decimals.rounded(number, DIGITS) : cell.toString());
            label.getStyleClass().add(style);
            way.addRow(row, label);
        }
    }
}
