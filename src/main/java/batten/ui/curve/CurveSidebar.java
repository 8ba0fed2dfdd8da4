package batten.ui.curve;

import batten.document.curve.CurveDocument;
import batten.document.curve.CurveLayer;
import batten.document.curve.Legend;
import batten.ui.canvas.DrawingPane;
import batten.ui.nurbs.WeightPanel;
import batten.ui.workspace.AmountRow;
import batten.ui.workspace.Host;
import batten.ui.workspace.Section;
import batten.ui.workspace.Segmented;
import batten.ui.workspace.Widgets;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The contours, and under them one tab at a time. */
final class CurveSidebar extends VBox {
    enum Tab {
        LAYERS,
        POINTS,
        SHAPE,
        FORM,
        PICTURE
    }

    private final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.LAYERS);
    private final ContourList contours;
    private final PointPanel points;

    /** {@code toCanvas} gives the keyboard back to the canvas. */
    CurveSidebar(CurveWorkspace workspace, Host host, Runnable toCanvas) {
        getStyleClass().add("tabbed");
        contours = new ContourList(workspace);
        points = new PointPanel(workspace.sketch(), workspace.display(), toCanvas);
        Map<Tab, Node> pages = new EnumMap<>(Tab.class);
        pages.put(Tab.LAYERS, page(Optional.of(layers(workspace.display())), Optional.empty()));
        pages.put(Tab.POINTS, points);
        pages.put(
                Tab.SHAPE,
                page(Optional.of(weights(workspace)), workspace.shaping().section(host)));
        pages.put(Tab.FORM, page(workspace.forming().section(host), Optional.empty()));
        pages.put(
                Tab.PICTURE,
                page(
                        workspace.retracer().map(TracingPanel::new),
                        workspace.underlaying().section(host)));
        pages.forEach((which, page) -> Widgets.showIf(page, tab.isEqualTo(which)));
        StackPane stack = new StackPane(pages.values().toArray(Node[]::new));
        stack.setMinSize(0, 0);
        stack.setPrefHeight(0);
        setVgrow(stack, Priority.ALWAYS);
        getChildren().addAll(contours, tabs(), stack);
        followTheWork(workspace);
    }

    ContourList contours() {
        return contours;
    }

    PointPanel points() {
        return points;
    }

    /** Lays the tab out at once, and takes the keyboard there. */
    void open(Tab wanted) {
        tab.set(wanted);
        applyCss();
        layout();
        (wanted == Tab.POINTS ? points.table() : lookup("#" + idOf(wanted))).requestFocus();
    }

    PointPanel openPoints() {
        open(Tab.POINTS);
        return points;
    }

    private static String idOf(Tab which) {
        return "tab-" + which.name().toLowerCase(Locale.ROOT);
    }

    /** A tab comes forward when the work turns to what is on it. */
    private void followTheWork(CurveWorkspace workspace) {
        if (workspace.sketch().document().strands().isEmpty()) {
            tab.set(Tab.POINTS);
        }
        workspace.retracer().ifPresent(any -> tab.set(Tab.PICTURE));
        openWhen(workspace.edits().document().map(now -> now.underlay().isPresent()), Tab.PICTURE);
        openWhen(workspace.edits().document().map(CurveDocument::isInterpolated), Tab.SHAPE);
        openWhen(workspace.chosenTool().map(CurveTool.SCALE::equals), Tab.PICTURE);
        openWhen(workspace.chosenTool().map(CurveTool.SHAPE::equals), Tab.SHAPE);
        openWhen(workspace.chosenTool().map(CurveTool.WEIGHT::equals), Tab.SHAPE);
    }

    private void openWhen(ObservableValue<Boolean> condition, Tab wanted) {
        condition.subscribe(holds -> tab.set(holds ? wanted : tab.get()));
    }

    private HBox tabs() {
        HBox tabs = new HBox();
        tabs.setId("tabs");
        for (Tab which : Tab.values()) {
            ToggleButton button = new ToggleButton(Segmented.titled(which));
            button.setId(idOf(which));
            button.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(button, Priority.ALWAYS);
            Widgets.offer(button, which, tab);
            tabs.getChildren().add(button);
        }
        return tabs;
    }

    private static Node page(Optional<Node> upper, Optional<Node> lower) {
        VBox sections = new VBox();
        upper.ifPresent(sections.getChildren()::add);
        lower.ifPresent(sections.getChildren()::add);
        ScrollPane page = new ScrollPane(sections);
        page.setFitToWidth(true);
        page.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return page;
    }

    private static Node weights(CurveWorkspace workspace) {
        Section weights = new Section("Weights", new WeightPanel(workspace.basis(), "weight", "Control point"));
        Widgets.showIf(weights, workspace.basis().basis().map(Optional::isPresent));
        return weights;
    }

    private static Node layers(Display display) {
        VBox layers = new VBox();
        layers.setId("layers");
        CurveLayer.LISTED.forEach(layer -> layers.getChildren().add(switchOf(layer, display)));
        AmountRow magnification = new AmountRow(Display.MAGNIFICATION, display.magnification()::set, () -> {});
        display.magnification().subscribe(factor -> magnification.show(factor.doubleValue()));
        VBox section = new VBox(layers, magnification);
        section.getStyleClass().addAll("section", "last");
        return section;
    }

    private static Node switchOf(CurveLayer layer, Display display) {
        CheckBox box = new CheckBox(layer.label());
        box.setSelected(display.layers().contains(layer));
        display.layers().subscribe(() -> box.setSelected(display.layers().contains(layer)));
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
