package batten.ui.curve;

import static batten.ui.workspace.Widgets.menuItem;

import batten.data.BadInputException;
import batten.document.curve.CurveDocument;
import batten.document.curve.FittedContour;
import batten.document.curve.Grip;
import batten.document.curve.Strand;
import batten.spline.Curve;
import batten.ui.workspace.Host;
import batten.ui.workspace.Workers;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;

/** Edits the active contour's curve by hand. The first edit holds the curve, and only {@link #holdOrRefit} lets it go. */
final class Shaping implements Feature {
    private final Sketch sketch;
    private final Display display;
    private final Stretches stretches;
    private final IntegerProperty chosen = new SimpleIntegerProperty();
    private final ObservableValue<Optional<Grip>> grip;
    private Consumer<String> informer = sentence -> {};

    Shaping(Sketch sketch, Display display, Workers workers) {
        this.sketch = sketch;
        this.display = display;
        stretches = new Stretches(this, workers.newLane());
        grip = Bindings.createObjectBinding(
                () -> curveOf(sketch.active().get()).map(curve -> new Grip(curve, chosen.get())),
                sketch.edits().document(),
                sketch.active(),
                display.frame(),
                display.outdated(),
                chosen);
    }

    Sketch sketch() {
        return sketch;
    }

    Display display() {
        return display;
    }

    Stretches stretches() {
        return stretches;
    }

    /** Empty while the active contour has no curve. */
    ObservableValue<Optional<Grip>> grip() {
        return grip;
    }

    /** The curve that is held, or else the one on show if it is for the contour as it is now. */
    Optional<Curve> curveOf(int contour) {
        CurveDocument document = sketch.document();
        if (!document.fittable().contains(contour)) {
            return Optional.empty();
        }
        Strand strand = document.strands().get(contour);
        return strand.held()
                .or(() -> display.frame()
                        .getValue()
                        .partFor(contour)
                        .filter(part ->
                                !display.outdated().getValue() && part.contour().equals(strand.contour()))
                        .map(FittedContour::curve));
    }

    boolean isHeld() {
        return sketch.document().isHeld(sketch.active().get());
    }

    void take(int contour, Grip taken) {
        sketch.activate(contour);
        chosen.set(taken.index());
    }

    void step(int by) {
        grip.getValue().ifPresent(now -> chosen.set(now.step(by).index()));
    }

    /** Part of a gesture, which {@link #settle()} ends. */
    void change(int contour, Grip changed) {
        sketch.edits()
                .change(sketch.document().editStrand(contour, strand -> strand.holding(Optional.of(changed.curve()))));
        take(contour, changed);
    }

    void change(UnaryOperator<Grip> change) {
        grip.getValue().ifPresent(now -> change(sketch.active().get(), change.apply(now)));
    }

    void settle() {
        sketch.edits().settle();
    }

    /** One step to undo. */
    void apply(UnaryOperator<Grip> change) {
        settle();
        change(change);
        settle();
    }

    void setWeight(double weight) {
        if (!(weight >= ShapeTool.LIGHTEST && weight <= 1 / ShapeTool.LIGHTEST)) {
            throw new BadInputException("A weight must be between 0.001 and 1000.");
        }
        change(now -> now.weighted(weight));
    }

    void insertKnot() {
        attempt(Grip::withKnot, "There is no room for another knot here.");
    }

    void removeKnot() {
        attempt(Grip::withoutKnot, "The curve has no knot to spare.");
    }

    void attempt(Function<Grip, Optional<Grip>> change, String refusal) {
        grip.getValue()
                .ifPresent(now -> change.apply(now).ifPresentOrElse(done -> apply(any -> done), () -> inform(refusal)));
    }

    /** Holds the curve as it is, or gives a held one back to the method. */
    void holdOrRefit() {
        if (isHeld()) {
            sketch.edits()
                    .apply(sketch.document()
                            .editStrand(sketch.active().get(), strand -> strand.holding(Optional.empty())));
            inform("The curve follows its points again. Undo brings back the one that was held.");
        } else {
            apply(now -> now);
        }
    }

    void inform(String sentence) {
        informer.accept(sentence);
    }

    void informThrough(Consumer<String> listener) {
        informer = listener;
    }

    @Override
    public Optional<Node> section(Host host) {
        informThrough(host::inform);
        return Optional.of(new ShapePanel(this));
    }

    @Override
    public List<MenuItem> menuItems(Host host) {
        List<MenuItem> items = List.of(
                menuItem("Hold or refit the curve", "Shift+H", this::holdOrRefit),
                menuItem("Smooth within the tolerance", "S", stretches::smooth),
                menuItem("Refit the stretch", "R", stretches::refit),
                menuItem("Halve the stretch's tolerance", "U", stretches::halveTolerance),
                menuItem("Insert a knot", "Shift+K", this::insertKnot),
                menuItem("Remove the knot", "Shortcut+Shift+K", this::removeKnot));
        items.forEach(item -> item.disableProperty().bind(grip.map(Optional::isEmpty)));
        return items;
    }

    @Override
    public List<ObservableValue<?>> appearance() {
        return List.of(chosen);
    }
}
