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

    public double[] pixel() {
        return new double[] {x, y};
    }

    /** On a place in the data that has moved as the pointer has since {@code start}. */
    public Pointer carrying(double[] place, Pointer start) {
        double[] pixel = start.viewport.pixelOf(place);
        return new Pointer(pixel[0] + x - start.x, pixel[1] + y - start.y, viewport, keys);
    }
}
