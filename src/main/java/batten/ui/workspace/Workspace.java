package batten.ui.workspace;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;

/**
 * One open document of some kind, and its fit. The main window gives every kind the same settings panel, timeline and
 * status line; the workspace brings what is its own.
 */
public interface Workspace extends Page {
    /** The parts of the window that belong to this kind of document. */
    record View(Node stage, Node sidebar, List<MenuItem> editItems, List<MenuItem> viewItems, List<Menu> menus) {
        public View(Node stage, Node sidebar, List<MenuItem> editItems, List<MenuItem> viewItems) {
            this(stage, sidebar, editItems, viewItems, List.of());
        }
    }

    /** A kind of file that can be written: "SVG curve", "svg". */
    record FileType(String label, String extension) {}

    /** What the user should know about how the input was read, a sentence each. */
    ObservableValue<List<String>> notes();

    Choices choices();

    FitSession<?, ?> session();

    /** What captions call a part of the fit on show. */
    default String nameOfPart(int part) {
        return "Part " + (part + 1);
    }

    @Override
    default ObservableValue<Boolean> hasResult() {
        return session().state().map(state -> state instanceof FitState.Finished);
    }

    @Override
    default ObservableValue<Boolean> hasFilm() {
        return hasResult();
    }

    @Override
    default void close() {
        session().clear();
    }
}
