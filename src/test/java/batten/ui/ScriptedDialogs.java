package batten.ui;

import batten.ui.workspace.Workspace.FileType;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Gives the answers that a test has put in it. */
final class ScriptedDialogs implements Dialogs {
    Optional<Path> file = Optional.empty();
    boolean discard = true;

    @Override
    public Optional<Path> fileToOpen(List<String> extensions) {
        return file;
    }

    @Override
    public Optional<Path> fileToWrite(String title, String suggestedName, List<FileType> types) {
        return file;
    }

    @Override
    public boolean mayDiscard(String name) {
        return discard;
    }
}
