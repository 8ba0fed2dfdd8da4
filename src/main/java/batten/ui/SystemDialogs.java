package batten.ui;

import atlantafx.base.theme.Styles;
import batten.io.FileNames;
import batten.ui.workspace.Workspace.FileType;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks through the platform's own file choosers, which start in the folder last used. */
final class SystemDialogs implements Dialogs {
    private final Window owner;
    private File folder = new File("").getAbsoluteFile();

    SystemDialogs(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> fileToOpen(List<String> extensions) {
        FileChooser chooser = chooser("Open");
        List<String> patterns = extensions.stream()
                .flatMap(ending -> List.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)).stream())
                .toList();
        chooser.getExtensionFilters()
                .addAll(new ExtensionFilter("Points and images", patterns), new ExtensionFilter("All files", "*"));
        return chosen(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> fileToWrite(String title, String suggestedName, List<FileType> types) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(suggestedName);
        types.forEach(
                type -> chooser.getExtensionFilters().add(new ExtensionFilter(type.label(), "*." + type.extension())));
        return chosen(chooser.showSaveDialog(owner)).flatMap(file -> {
            if (!FileNames.extension(String.valueOf(file.getFileName())).isEmpty()) {
                return Optional.of(file);
            }
            // The chooser has not asked about a file that has the whole name.
            int type = Math.max(chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter()), 0);
            Path whole = file.resolveSibling(
                    file.getFileName() + "." + types.get(type).extension());
            return Optional.of(whole)
                    .filter(path -> !Files.exists(path)
                            || confirm(
                                    "Replace " + path.getFileName() + "?", "A file of this name exists.", "Replace"));
        });
    }

    @Override
    public boolean mayDiscard(String name) {
        return confirm("Discard your changes to " + name + "?", "They have not been exported.", "Discard");
    }

    private boolean confirm(String question, String detail, String verb) {
        ButtonType yes = new ButtonType(verb, ButtonBar.ButtonData.APPLY);
        Alert alert = new Alert(Alert.AlertType.CONFIRMATION, detail, yes, ButtonType.CANCEL);
        alert.initOwner(owner);
        alert.setTitle("Batten");
        alert.setHeaderText(question);
        alert.setGraphic(null);
        alert.getDialogPane().setStyle(owner.getScene().getRoot().getStyle());
        alert.getDialogPane().lookupButton(yes).getStyleClass().add(Styles.DANGER);
        return alert.showAndWait().filter(yes::equals).isPresent();
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        if (file != null && file.getParentFile() != null) {
            folder = file.getParentFile();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
