package batten.ui.canvas;

import batten.scene.Figure;
import batten.scene.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What the primary button does on a canvas. */
public interface Tool {
    /** A drag under way: what each move does, and what follows the last. */
    record Drag(Consumer<Pointer> move, Runnable drop) {}

    /** One line on how to use it just now. */
    String hint();

    /** The button went down and up in one place. */
    void click(Pointer pointer);

    /** A drag has begun from this place. If there is nothing to take hold of, the drag pans the view. */
    default Optional<Drag> grab(Pointer pointer) {
        return Optional.empty();
    }

    /** What it shows for as long as it is in hand. */
    default List<Figure> handlesIn(Viewport viewport) {
        return List.of();
    }

    /** Shows what a click here would act on. */
    List<Figure> preview(Pointer pointer);
}
