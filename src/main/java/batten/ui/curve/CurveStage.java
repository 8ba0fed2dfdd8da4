package batten.ui.curve;

import batten.document.curve.CurveDocument;
import batten.document.curve.CurveFrame;
import batten.document.curve.ParameterPlot;
import batten.document.curve.ParameterPlot.Quantity;
import batten.ui.canvas.DrawingPane;
import batten.ui.nurbs.KnotControl;
import batten.ui.projection.ProjectionPanel;
import batten.ui.workspace.Segmented;
import batten.ui.workspace.Widgets;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The middle of the curve workspace: the tool bar, the canvas, and the plot along the curve. */
final class CurveStage extends VBox {
    @FXML
    private HBox tools;

    @FXML
    private Label hint;

    @FXML
    private HBox navigation;

    @FXML
    private DrawingPane canvas;

    @FXML
    private DrawingPane plot;

    @FXML
    private VBox plotChoice;

    private final CurveWorkspace workspace;
    private final Display display;

    CurveStage(CurveWorkspace workspace) {
        this.workspace = workspace;
        display = workspace.display();
        Widgets.load(this);
        new CurveCanvas(workspace, canvas).start();
        addTools();
        navigation.getChildren().add(display.lens().buttons());
        addPlot();
        addProjection();
    }

    @Override
    public void requestFocus() {
        canvas.requestFocus();
    }

    void placeBesideCanvas(Node pane) {
        pane.managedProperty().bind(pane.visibleProperty());
        HBox.setHgrow(pane, Priority.ALWAYS);
        ((HBox) canvas.getParent()).getChildren().add(pane);
    }

    private void addTools() {
        for (CurveTool tool : CurveTool.values()) {
            ToggleButton button = new ToggleButton();
            Widgets.connect(button, tool.icon, tool.label + " (" + tool.key + ")", canvas::requestFocus);
            Widgets.offer(button, tool, workspace.chosenTool());
            tools.getChildren().add(button);
        }
        Sketch sketch = workspace.sketch();
        List.of(
                        workspace.chosenTool(),
                        workspace.basis().basis(),
                        sketch.selection(),
                        sketch.active(),
                        sketch.edits().document())
                .forEach(cause ->
                        cause.subscribe(value -> hint.setText(workspace.tool().hint())));
    }

    private void addProjection() {
        ProjectionPanel panel = new ProjectionPanel(workspace.probe());
        workspace.chosenTool().subscribe(tool -> {
            getChildren().remove(panel);
            if (tool == CurveTool.PROJECT) {
                getChildren().add(panel);
            }
        });
    }

    private void addPlot() {
        ObjectProperty<Quantity> quantity = new SimpleObjectProperty<>(Quantity.ERROR);
        workspace
                .edits()
                .document()
                .map(CurveDocument::isInterpolated)
                .subscribe(exact -> quantity.set(exact ? Quantity.CURVATURE : Quantity.ERROR));
        for (Quantity option : Quantity.values()) {
            ToggleButton button = new ToggleButton(Segmented.titled(option));
            button.setMaxWidth(Double.MAX_VALUE);
            Widgets.offer(button, option, quantity);
            plotChoice.getChildren().add(button);
        }
        Widgets.showIf(
                plot.getParent(), display.plotShown().and(workspace.chosenTool().isNotEqualTo(CurveTool.PROJECT)));
        KnotControl knots = new KnotControl(workspace.basis(), plot);
        plot.show((width, height) -> {
            CurveFrame frame = display.frame().getValue();
            int contour = workspace.sketch().active().get();
            // Knots that leave no curve stay on the strip, to be dragged back.
            return frame.parts().isEmpty()
                            && workspace.basis().basis().getValue().isPresent()
                    ? knots.strip("Parameters", width, height)
                    : knots.withHeldKnot(ParameterPlot.draw(frame, contour, quantity.get(), width, height));
        });
        plot.redrawOn(display.frame(), workspace.sketch().active(), quantity);
    }
}
