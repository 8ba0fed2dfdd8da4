package batten.scene;

import java.util.List;

/** Draws one aspect of a subject. */
@FunctionalInterface
public interface Layer<S> {
    List<Figure> draw(S subject, Viewport viewport);
}
