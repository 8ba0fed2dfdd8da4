package batten.ui.workspace;

import batten.data.BadInputException;
import batten.data.Decimals;
import batten.scene.space.Range;
import java.util.function.DoubleConsumer;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A number whose slider covers the likely values, while any other may be typed. */
public final class NumberRow extends VBox {
    private final SliderField control;
    private final Dial<Double> dial;
    private final HBox heading;

    /**
     * {@code changed} may refuse a typed number with a {@link BadInputException}; {@code settled} ends each gesture.
     */
    public NumberRow(String id, Range range, boolean logarithmic, DoubleConsumer changed, Runnable settled) {
        dial = Dial.over(range, logarithmic);
        control = new SliderField(
                id, range.name(), position -> changed.accept(dial.value().apply(position)), settled, text -> {
                    changed.accept(Widgets.number(text));
                    settled.run();
                });
        heading = new HBox(new Label(range.name()));
        heading.getStyleClass().add("heading");
        getStyleClass().add("setting");
        getChildren().addAll(heading, control);
    }

    /** The line with the label, which has room for more. */
    public HBox heading() {
        return heading;
    }

    public void show(double value) {
        control.show(dial.position().applyAsDouble(value), dial.keyStep(), Decimals.rounded(value, 10));
    }
}
