package batten.ui.curve;

import batten.data.Contour;
import batten.data.Contour.Closure;
import batten.document.curve.CurveDocument;
import batten.document.curve.Picker;
import batten.document.curve.PointRef;
import batten.document.curve.Selection;
import batten.ui.canvas.Pointer;
import batten.ui.workspace.Edits;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The document as it is being edited: which contour is in hand, which points are selected, and what is done to them. */
final class Sketch {
    private final Edits<CurveDocument> edits;
    private final IntegerProperty active = new SimpleIntegerProperty();
    private final ObjectProperty<Selection> selected = new SimpleObjectProperty<>(Selection.NONE);
    private final ObservableValue<Optional<PointRef>> single = selected.map(Selection::single);
    private final Snapping snapping = new Snapping(this::document);

    Sketch(Edits<CurveDocument> edits) {
        this.edits = edits;
        edits.document().subscribe((old, now) -> {
            selected.set(selected.get().carried(old, now));
            active.set(Math.min(active.get(), Math.max(now.strands().size() - 1, 0)));
        });
    }

    Edits<CurveDocument> edits() {
        return edits;
    }

    CurveDocument document() {
        return edits.current();
    }

    /** The number of the contour in hand. One past the last is a contour that has no point yet. */
    ReadOnlyIntegerProperty active() {
        return active;
    }

    Optional<Contour> activeContour() {
        return document().contours().stream().skip(active.get()).findFirst();
    }

    ObservableValue<Selection> selected() {
        return selected;
    }

    /** The selected point, if there is just one. */
    ObservableValue<Optional<PointRef>> selection() {
        return single;
    }

    Snapping snapping() {
        return snapping;
    }

    Picker pickerAt(Pointer pointer) {
        return new Picker(document(), pointer.viewport(), pointer.x(), pointer.y());
    }

    void select(PointRef point) {
        select(Selection.of(point));
    }

    /** Takes one of its contours in hand. */
    void select(Selection points) {
        if (!points.isEmpty() && !points.contours().contains(active.get())) {
            selected.set(Selection.NONE);
            active.set(points.contours().get(0));
        }
        selected.set(points);
    }

    /** Adds a finished contour as one step, and takes it in hand. */
    void append(Contour contour) {
        edits.apply(document().adding(contour));
        activate(document().strands().size() - 1);
    }

    void deselect() {
        selected.set(Selection.NONE);
    }

    void activate(int contour) {
        if (contour != active.get()) {
            deselect();
            active.set(contour);
        }
    }

    /** The next point will begin a new contour. */
    void beginContour() {
        activate(document().contours().size());
    }

    void edit(int contour, UnaryOperator<Contour> change) {
        edits.apply(document().edit(contour, change));
        activate(contour);
    }

    void setClosed(boolean closed) {
        if (activeContour().isPresent()) {
            edit(active.get(), contour -> contour.with(closed ? Closure.CLOSED : Closure.OPEN));
        }
    }

    /** Selects the point before, so that deleting can go on. */
    void deletePoint() {
        single.getValue().ifPresent(point -> {
            int contours = document().contours().size();
            edits.apply(document().remove(point));
            if (document().contours().size() == contours) {
                int last = document().contours().get(point.contour()).size() - 1;
                select(new PointRef(point.contour(), Math.min(Math.max(point.index() - 1, 0), last)));
            }
        });
    }

    /** False if the text is left to be opened as a new document. */
    boolean paste(String text) {
        return false;
    }

    void deleteContour() {
        if (activeContour().isPresent()) {
            edits.apply(document().without(active.get()));
        }
    }
}
