package batten.ui.curve;

import batten.document.curve.CurveDocument;
import batten.document.curve.CurveFrame;
import batten.document.curve.ParameterPlot;
import batten.document.curve.ParameterPlot.Quantity;
import batten.scene.Plane;
import batten.ui.canvas.DrawingPane;
import batten.ui.nurbs.KnotControl;
import batten.ui.workspace.Segmented;
import batten.ui.workspace.Widgets;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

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
        addNavigation();
        addPlot();
    }

    @Override
    public void requestFocus() {
        canvas.requestFocus();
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

    private void addNavigation() {
        if (workspace.sketch().document().dimension() == 3) {
            Segmented<Plane> planes = new Segmented<>(List.of(Plane.values()), Plane::name, display::turnTo);
            display.viewport().subscribe(viewport -> planes.show(viewport.plane()));
            navigation.getChildren().add(planes);
        }
        navigation
                .getChildren()
                .addAll(
                        Widgets.iconButton(Feather.ZOOM_OUT, "Zoom out", () -> display.zoom(1 / CurveMenus.ZOOM_STEP)),
                        Widgets.iconButton(Feather.ZOOM_IN, "Zoom in", () -> display.zoom(CurveMenus.ZOOM_STEP)),
                        Widgets.iconButton(Feather.MAXIMIZE, "Zoom to fit (F)", display::zoomToFit));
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
        Widgets.showIf(plot.getParent(), display.plotShown());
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
