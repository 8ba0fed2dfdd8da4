package batten.ui.canvas;

import javafx.scene.Node;
import javafx.scene.input.ScrollEvent;

/** Tells two fingers on a trackpad or a screen from a wheel, as far as the system lets on. */
public final class Swipes {
    private boolean swiping;

    /** Only a gesture has a start and an end; a wheel has neither. */
    public Swipes(Node node) {
        node.addEventHandler(ScrollEvent.SCROLL_STARTED, event -> swiping = true);
        node.addEventHandler(ScrollEvent.SCROLL_FINISHED, event -> swiping = false);
    }

    public boolean isByFingers(ScrollEvent event) {
        return swiping || event.isInertia() || event.isDirect() || event.getDeltaX() != 0;
    }
}
