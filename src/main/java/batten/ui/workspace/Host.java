package batten.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;

/** What the window does for the page that it shows. */
public interface Host {
    void exportPicture();

    void inform(String sentences);

    /** Says why something was not done. */
    void complain(String sentence);

    /** Sets the switch as it was last left, in this run or another, and keeps what becomes of it. */
    void remember(String name, BooleanProperty on);

    /** Asks the user, and waits for the answer. */
    Optional<Path> fileToOpen(List<String> extensions);
}
