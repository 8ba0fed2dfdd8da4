package batten.ui.workspace;

import batten.fit.Setting;
import java.util.function.DoubleConsumer;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A number that is not a method's setting, with the same controls as one that is. */
public final class AmountRow extends VBox {
    private final Setting.Amount amount;
    private final Dial<Double> dial;
    private final SliderField control;
    private final HBox heading;

    /** {@code settled} follows the last of each gesture's changes. */
    public AmountRow(Setting.Amount amount, DoubleConsumer changed, Runnable settled) {
        this.amount = amount;
        dial = Dial.of(amount);
        control = new SliderField(
                amount.name(),
                amount.label(),
                position -> changed.accept(dial.value().apply(position)),
                settled,
                text -> {
                    changed.accept(text.isBlank() ? amount.standard() : amount.parse(text));
                    settled.run();
                });
        heading = SettingRow.headingOf(amount);
        getStyleClass().add("setting");
        getChildren().addAll(heading, control);
    }

    /** The line with the label, which has room for more. */
    public HBox heading() {
        return heading;
    }

    public void show(double value) {
        control.show(dial.position().applyAsDouble(value), dial.keyStep(), amount.format(value));
    }
}
