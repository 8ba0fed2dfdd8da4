package batten.ui.curve;

import batten.data.Contour;
import batten.data.Decimals;
import batten.document.curve.CurveLayer;
import batten.document.curve.Legend;
import batten.ui.canvas.DrawingPane;
import batten.ui.nurbs.WeightPanel;
import batten.ui.workspace.AmountRow;
import batten.ui.workspace.Section;
import batten.ui.workspace.Segmented;
import batten.ui.workspace.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The contours, how an image is traced, and the layers. */
final class CurveSidebar extends VBox {
    private static final double ROW = 24;
    private static final int MOST_ROWS = 3;

    @FXML
    private VBox contourSection;

    @FXML
    private HBox contourHeading;

    @FXML
    private ListView<String> contours;

    @FXML
    private VBox layerSection;

    @FXML
    private VBox layers;

    private final Sketch sketch;
    private final Segmented<Boolean> closure;
    private final Button delete;
    private boolean refreshing;

    CurveSidebar(CurveWorkspace workspace) {
        sketch = workspace.sketch();
        Widgets.load(this);
        closure = new Segmented<>(List.of(false, true), closed -> closed ? "Closed" : "Open", sketch::setClosed);
        closure.setId("closure");
        delete = Widgets.iconButton(Feather.TRASH_2, "Delete this contour", sketch::deleteContour);
        contourHeading
                .getChildren()
                .addAll(
                        Widgets.spring(),
                        delete,
                        Widgets.iconButton(Feather.PLUS, "New contour (N)", workspace::drawNewContour));
        contourSection.getChildren().add(closure);
        connectContours();
        workspace.retracer().ifPresent(retracer -> getChildren().add(1, new TracingPanel(retracer)));
        addLayers(workspace.display());
        Section weights = new Section("Weights", new WeightPanel(workspace.basis(), "weight", "Control point"));
        Widgets.showIf(weights, workspace.basis().basis().map(Optional::isPresent));
        getChildren().add(1, weights);
    }

    private void connectContours() {
        contours.setFixedCellSize(ROW);
        sketch.edits().document().subscribe(document -> refreshContours());
        sketch.active().subscribe(active -> refreshContours());
        contours.getSelectionModel().selectedIndexProperty().subscribe((old, row) -> {
            if (!refreshing && row.intValue() >= 0) {
                sketch.activate(row.intValue());
            }
        });
    }

    private void refreshContours() {
        List<String> rows = new ArrayList<>();
        for (Contour contour : sketch.document().contours()) {
            rows.add("Contour " + (rows.size() + 1) + "  ·  " + Decimals.count(contour.size(), "point"));
        }
        if (sketch.activeContour().isEmpty()) {
            rows.add("New contour");
        }
        refreshing = true;
        if (!rows.equals(contours.getItems())) {
            contours.getItems().setAll(rows);
            contours.setPrefHeight(ROW * Math.min(rows.size(), MOST_ROWS) + 2);
        }
        if (contours.getSelectionModel().getSelectedIndex() != sketch.active().get()) {
            contours.getSelectionModel().select(sketch.active().get());
            contours.scrollTo(sketch.active().get());
        }
        refreshing = false;
        closure.show(sketch.activeContour().filter(Contour::isClosed).isPresent());
        closure.setDisable(
                sketch.activeContour().filter(contour -> contour.size() >= 3).isEmpty());
        delete.setDisable(sketch.activeContour().isEmpty());
    }

    private void addLayers(Display display) {
        CurveLayer.LISTED.forEach(layer -> layers.getChildren().add(switchOf(layer, display)));
        AmountRow magnification = new AmountRow(Display.MAGNIFICATION, display.magnification()::set, () -> {});
        display.magnification().subscribe(factor -> magnification.show(factor.doubleValue()));
        layerSection.getChildren().add(magnification);
    }

    private static Node switchOf(CurveLayer layer, Display display) {
        CheckBox box = new CheckBox(layer.label());
        box.setSelected(display.layers().contains(layer));
        box.selectedProperty().subscribe((old, on) -> {
            if (on) {
                display.layers().add(layer);
            } else {
                display.layers().remove(layer);
            }
        });
        DrawingPane key = new DrawingPane();
        key.show((width, height) -> Legend.of(layer, width, height));
        return new HBox(box, Widgets.spring(), key);
    }
}
