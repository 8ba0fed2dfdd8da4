package batten.ui.curve;

import batten.scene.Figure;
import batten.scene.Viewport;
import batten.ui.workspace.Host;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;

/** A part of the curve editor that brings its own controls and figures, which the editor's views then place. */
interface Feature {
    /** Its section of the sidebar. */
    default Optional<Node> section(Host host) {
        return Optional.empty();
    }

    /** What it shows beside the canvas, while that node is visible. */
    default Optional<Node> pane(Host host) {
        return Optional.empty();
    }

    default List<MenuItem> menuItems(Host host) {
        return List.of();
    }

    /** Drawn under the editor's layers, on the canvas and in exported pictures. */
    default List<Figure> figuresIn(Viewport viewport) {
        return List.of();
    }

    /** What its figures depend on, besides the document and the fit. */
    default List<ObservableValue<?>> appearance() {
        return List.of();
    }
}
