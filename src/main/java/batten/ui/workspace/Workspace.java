package batten.ui.workspace;

import batten.scene.Theme;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;

/**
 * One open document of some kind. The main window gives every kind the same settings panel, timeline, status line, undo
 * and export; the workspace brings what is its own. Only {@link #createView} needs a window.
 */
public interface Workspace {
    /** The parts of the window that belong to this kind of document. */
    record View(Node stage, Node sidebar, List<MenuItem> editItems, List<MenuItem> viewItems) {}

    /** A kind of file that can be written: "SVG curve", "svg". */
    record FileType(String label, String extension) {}

    /** For the title, and for naming exports. */
    String name();

    /** What the user should know about how the input was read, a sentence each. */
    ObservableValue<List<String>> notes();

    Edits<?> edits();

    Choices choices();

    FitSession<?, ?> session();

    /** What captions call a part of the fit on show. */
    default String nameOfPart(int part) {
        return "Part " + (part + 1);
    }

    /** Whether closing would lose something that is in no file. */
    boolean hasUnexportedWork();

    List<FileType> resultTypes();

    List<FileType> pictureTypes();

    /**
     * Of the result of the fit, in the format of the file's extension.
     *
     * @throws batten.data.BadInputException if there can be none
     */
    Export exportResult(Path file);

    /**
     * Of the view as it is.
     *
     * @throws batten.data.BadInputException if there can be none
     */
    Export exportPicture(Path file, Theme theme);

    /** {@code savePicture} is the window's way to export a picture, for a button to offer. */
    View createView(Runnable savePicture);
}
