package batten.ui;

import batten.ui.workspace.Workspace.FileType;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The questions that the editor asks. Each waits for its answer. */
public interface Dialogs {
    Optional<Path> fileToOpen(List<String> extensions);

    /** The answer has an extension. */
    Optional<Path> fileToWrite(String title, String suggestedName, List<FileType> types);

    /** Whether the changes to the named document may be lost. */
    boolean mayDiscard(String name);
}
