package batten.ui;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;

/** A ring around whatever the keyboard has led the focus to. It floats over the window, so no control needs its own. */
final class FocusRing extends Region {
    FocusRing(Scene scene) {
        getStyleClass().add("focus-ring");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
        scene.focusOwnerProperty().flatMap(Node::focusVisibleProperty).subscribe(shown -> follow(scene));
        scene.addPostLayoutPulseListener(() -> follow(scene));
    }

    private void follow(Scene scene) {
        Node owner = scene.getFocusOwner();
        setVisible(owner != null && owner.isFocusVisible());
        if (owner == null || !isVisible()) {
            return;
        }
        Bounds box = owner.localToScene(owner.getLayoutBounds());
        resizeRelocate(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
        for (Node above = owner.getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrollPane
                    && !above.localToScene(above.getLayoutBounds()).intersects(box)) {
                setVisible(false);
            }
        }
    }
}
