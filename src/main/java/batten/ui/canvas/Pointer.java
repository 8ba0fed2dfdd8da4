package batten.ui.canvas;

import batten.scene.Viewport;
import java.util.Set;

/** Where the pointer is, in the pixels of a viewport, and which keys are held with it. */
public record Pointer(double x, double y, Viewport viewport, Set<Key> keys) {
    public enum Key {
        SHIFT,
        ALT,
        /** Command on a Mac, and Control elsewhere. */
        SHORTCUT
    }

    public Pointer(double x, double y, Viewport viewport) {
        this(x, y, viewport, Set.of());
    }

    public boolean holds(Key key) {
        return keys.contains(key);
    }

    public Pointer holding(Key... held) {
        return new Pointer(x, y, viewport, Set.of(held));
    }

    /** Somewhere else, with the same keys. */
    public Pointer at(double otherX, double otherY) {
        return new Pointer(otherX, otherY, viewport, keys);
    }
}
