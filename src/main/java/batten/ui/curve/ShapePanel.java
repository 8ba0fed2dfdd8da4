package batten.ui.curve;

import atlantafx.base.theme.Styles;
import batten.data.BadInputException;
import batten.data.Decimals;
import batten.document.curve.Grip;
import batten.ui.nurbs.WeightPanel;
import batten.ui.workspace.NumberRow;
import batten.ui.workspace.Section;
import batten.ui.workspace.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The controls for a curve that is shaped by hand, and for the selected stretch. */
final class ShapePanel extends VBox {
    private static final List<String> AXES = List.of("x", "y", "z");

    private final Shaping shaping;
    private final Stretches stretches;
    private final List<ObservableValue<?>> causes;

    ShapePanel(Shaping shaping) {
        this.shaping = shaping;
        stretches = shaping.stretches();
        Sketch sketch = shaping.sketch();
        causes = List.of(
                shaping.grip(),
                sketch.selected(),
                sketch.edits().document(),
                shaping.display().frame());
        getChildren().addAll(curveSection(), controlPointSection(), stretchSection());
    }

    private Node curveSection() {
        Label state = Widgets.prose("");
        state.setId("held");
        Button hold = button("hold", "", "Shift+H", shaping::holdOrRefit);
        Button smooth = button("smooth", "Smooth", "Even out the comb within the tolerance (S)", stretches::smooth);
        smooth.disableProperty().bind(Widgets.lasting(stretches.busy()));
        keepShowing(() -> {
            hold.setText(shaping.isHeld() ? "Refit" : "Hold");
            hold.getTooltip()
                    .setText(
                            shaping.isHeld()
                                    ? "Fit the whole curve again (Shift+H)"
                                    : "Keep the curve as it is (Shift+H)");
            state.setText(
                    shaping.isHeld()
                            ? "Held: it stays as it is until you refit it."
                            : "Fitted: it follows the points until you shape or hold it.");
        });
        return needingCurve(new Section("Curve", state, row(hold, smooth)));
    }

    private Node controlPointSection() {
        Label name = new Label();
        HBox stepper = new HBox(
                name,
                Widgets.spring(),
                Widgets.iconButton(Feather.CHEVRON_LEFT, "Control point before ([)", () -> shaping.step(-1)),
                Widgets.iconButton(Feather.CHEVRON_RIGHT, "Control point after (])", () -> shaping.step(1)));
        stepper.getStyleClass().add("section-title");
        Label refusal = refusal();
        HBox coordinates =
                row(AXES.stream().map(axis -> coordinate(axis, refusal)).toArray(Region[]::new));
        NumberRow weight = new NumberRow("held-weight", WeightPanel.WEIGHTS, true, shaping::setWeight, shaping::settle);
        Button insert =
                button("insert-knot", "Insert knot", "Beside this control point's (Shift+K)", shaping::insertKnot);
        Button remove =
                button("remove-knot", "Remove", "Remove this control point's knot (Delete)", shaping::removeKnot);
        remove.setAccessibleText("Remove knot");
        keepShowing(() -> {
            Optional<Grip> grip = shaping.grip().getValue();
            name.setText("Control point"
                    + grip.map(now -> " " + (now.index() + 1) + " of "
                                    + now.curve().distinctSize())
                            .orElse(""));
            weight.show(grip.map(Grip::weight).orElse(1.0));
            remove.setDisable(grip.filter(now -> now.knot().isPresent()).isEmpty());
        });
        Section section = new Section("", coordinates, refusal, weight, row(insert, remove));
        section.getChildren().set(0, stepper);
        return needingCurve(section);
    }

    private TextField coordinate(String name, Label refusal) {
        int axis = AXES.indexOf(name);
        Supplier<String> shown = () -> shaping.grip()
                .getValue()
                .map(Grip::point)
                .filter(point -> axis < point.length)
                .map(point -> Decimals.rounded(point[axis], 7))
                .orElse("");
        TextField field = field("control-" + name, "Control point's " + name, shown, refusal, typed -> {
            double number = Widgets.number(typed);
            shaping.apply(grip -> {
                double[] place = grip.point();
                place[axis] = number;
                return grip.movedTo(place);
            });
        });
        field.setPromptText(name);
        Widgets.showIf(field, shaping.sketch().edits().document().map(document -> axis < document.dimension()));
        return field;
    }

    private Node stretchSection() {
        Label state = Widgets.prose("");
        Label refusal = refusal();
        TextField tolerance = field(
                "stretch-tolerance",
                "Tolerance of the stretch",
                this::ownTolerance,
                refusal,
                typed -> stretches.setTolerance(
                        typed.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Widgets.number(typed))));
        Button halve = button("halve", "Halve", "Halve the stretch's tolerance (Shift+R)", stretches::halveTolerance);
        Label label = new Label("Tolerance");
        HBox setting = row(label, tolerance, halve);
        List.of(label, halve).forEach(fixed -> {
            fixed.setMinWidth(USE_PREF_SIZE);
            fixed.setPrefWidth(USE_COMPUTED_SIZE);
            HBox.setHgrow(fixed, Priority.NEVER);
        });
        Button refit = button("refit-stretch", "", "The rest of the curve stays where it is (R)", stretches::refit);
        keepShowing(() -> {
            int selected = shaping.sketch().selected().getValue().size();
            state.setText(
                    selected == 0
                            ? "Select points to give them a tighter tolerance."
                            : Decimals.count(selected, "point") + " selected.");
            setting.setDisable(selected == 0);
            OptionalDouble general = stretches.generalTolerance();
            tolerance.setPromptText(
                    stretches.tolerances().size() > 1
                            ? "several"
                            : general.isPresent() ? Decimals.brief(general.getAsDouble()) : "none");
            refit.setText(stretches.stretch().isEmpty() ? "Refit where it misses" : "Refit this stretch");
        });
        refit.disableProperty().bind(Widgets.lasting(stretches.busy()));
        Section section = new Section("Stretch", state, setting, refusal, needingCurve(row(refit)));
        section.getStyleClass().add("last");
        return section;
    }

    private String ownTolerance() {
        List<OptionalDouble> own = stretches.tolerances();
        return own.size() == 1 && own.get(0).isPresent()
                ? Decimals.rounded(own.get(0).getAsDouble(), 7)
                : "";
    }

    private void keepShowing(Runnable refresh) {
        causes.forEach(cause -> cause.subscribe(any -> refresh.run()));
    }

    /** A fit that is soon over does not make the controls blink, or lose the focus. */
    private Node needingCurve(Node node) {
        node.disableProperty().bind(Widgets.lasting(shaping.grip().map(Optional::isEmpty)));
        return node;
    }

    /** What is typed counts at Enter or when the focus leaves; Escape takes it back. */
    private TextField field(String id, String name, Supplier<String> shown, Label refusal, Consumer<String> typed) {
        TextField field = new TextField();
        field.setId(id);
        field.setAccessibleText(name);
        field.getStyleClass().add(Styles.SMALL);
        Runnable restore = () -> {
            field.setText(shown.get());
            refusal.setText("");
        };
        Runnable commit = () -> {
            try {
                if (!field.getText().equals(shown.get())) {
                    typed.accept(field.getText());
                }
                restore.run();
            } catch (BadInputException bad) {
                refusal.setText(bad.getMessage());
            }
        };
        field.setOnAction(event -> commit.run());
        field.focusedProperty().subscribe((old, focused) -> (focused ? restore : commit).run());
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                restore.run();
            }
        });
        keepShowing(restore);
        return field;
    }

    private static Label refusal() {
        Label refusal = Widgets.prose("");
        refusal.getStyleClass().add(Styles.DANGER);
        Widgets.showIf(refusal, refusal.textProperty().isNotEmpty());
        return refusal;
    }

    private static Button button(String id, String text, String tip, Runnable action) {
        Button button = new Button(text);
        button.setId(id);
        button.setTooltip(Widgets.tooltip(tip));
        button.getStyleClass().add(Styles.SMALL);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** In equal widths. */
    private static HBox row(Region... controls) {
        for (Region control : controls) {
            control.setPrefWidth(0);
            control.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(control, Priority.ALWAYS);
        }
        HBox row = new HBox(6, controls);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
