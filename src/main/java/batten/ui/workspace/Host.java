package batten.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the window does for the page that it shows. */
public interface Host {
    void exportPicture();

    void inform(String sentences);

    /** Says why something was not done. */
    void complain(String sentence);

    /** Asks the user, and waits for the answer. */
    Optional<Path> fileToOpen(List<String> extensions);
}
