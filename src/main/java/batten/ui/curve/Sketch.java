package batten.ui.curve;

import batten.data.Contour;
import batten.data.Contour.Closure;
import batten.document.curve.CurveDocument;
import batten.document.curve.Picker;
import batten.document.curve.PointRef;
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

/** The document as it is being edited: which contour is in hand, which point is selected, and what is done to them. */
final class Sketch {
    private final Edits<CurveDocument> edits;
    private final IntegerProperty active = new SimpleIntegerProperty();
    private final ObjectProperty<Optional<PointRef>> selection = new SimpleObjectProperty<>(Optional.empty());

    Sketch(Edits<CurveDocument> edits) {
        this.edits = edits;
        edits.document().subscribe((old, now) -> {
            active.set(Math.min(active.get(), Math.max(now.contours().size() - 1, 0)));
            // Indices have shifted if the count has changed, as after an undo.
            selection.set(selection.get().filter(point -> now.has(point) && now.pointCount() == old.pointCount()));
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

    ObservableValue<Optional<PointRef>> selection() {
        return selection;
    }

    Picker pickerAt(Pointer pointer) {
        return new Picker(document(), pointer.viewport(), pointer.x(), pointer.y());
    }

    void select(PointRef point) {
        active.set(point.contour());
        selection.set(Optional.of(point));
    }

    void deselect() {
        selection.set(Optional.empty());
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
        selection.get().ifPresent(point -> {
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
