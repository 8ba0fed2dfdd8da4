package batten.ui;

import batten.data.BadInputException;
import batten.io.FileNames;
import batten.io.Samples;
import batten.scene.Theme;
import batten.ui.curve.CurveKind;
import batten.ui.workspace.Lane;
import batten.ui.workspace.Opener;
import batten.ui.workspace.Workers;
import batten.ui.workspace.Workspace;
import batten.ui.workspace.Workspace.FileType;
import batten.ui.workspace.WorkspaceKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The view model of the main window: what is open, and the ways in and out. What fails leaves the open work alone. */
public final class Shell {
    /** A sentence or two for the user. */
    public record Notice(String text, boolean isProblem) {}

    /** The first that takes a file opens it, and curves take any, so they come last. */
    private static final List<WorkspaceKind> KINDS = List.of(new CurveKind());

    private final Workers workers;
    private final Dialogs dialogs;
    private final Lane lane;
    private final ObjectProperty<Optional<Workspace>> workspace = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final BooleanProperty inGallery = new SimpleBooleanProperty(true);
    private final BooleanProperty loading = new SimpleBooleanProperty();

    public Shell(Workers workers, Dialogs dialogs) {
        this.workers = workers;
        this.dialogs = dialogs;
        lane = workers.newLane();
    }

    public ObservableValue<Optional<Workspace>> workspace() {
        return workspace;
    }

    public ObjectProperty<Optional<Notice>> notice() {
        return notice;
    }

    /** The open workspace stays as it is behind the gallery. */
    ObservableValue<Boolean> inGallery() {
        return inGallery;
    }

    ObservableValue<Boolean> loading() {
        return loading;
    }

    ObservableValue<Theme> theme() {
        return theme;
    }

    Workers workers() {
        return workers;
    }

    /** In the gallery's order, which has curves first. */
    List<WorkspaceKind> shelves() {
        List<WorkspaceKind> shelves = new ArrayList<>(KINDS);
        Collections.rotate(shelves, 1);
        return shelves;
    }

    void toggleGallery() {
        inGallery.set(!inGallery.get() || workspace.get().isEmpty());
    }

    void toggleTheme() {
        theme.set(theme.get() == Theme.LIGHT ? Theme.DARK : Theme.LIGHT);
    }

    public void newSketch() {
        open(CurveKind.sketch());
    }

    public void paste(String text) {
        open(CurveKind.pasted(text));
    }

    public void chooseFile() {
        dialogs.fileToOpen(KINDS.stream()
                        .flatMap(kind -> kind.extensions().stream())
                        .distinct()
                        .toList())
                .ifPresent(this::open);
    }

    public void open(Path file) {
        open(() -> openerOf(file).load());
    }

    /** A file's name, or {@code sample:NAME}. */
    public void open(String input) {
        open(() -> (input.startsWith(Samples.PREFIX)
                        ? openerOfSample(input.substring(Samples.PREFIX.length()))
                        : openerOf(FileNames.path(input)))
                .load());
    }

    void open(Opener opener) {
        lane.abandon();
        notice.set(Optional.empty());
        loading.set(true);
        lane.submit(opener::load, this::replaceWith, problem -> {
            loading.set(false);
            complain(problem);
        });
    }

    public void exportResult() {
        workspace.get().ifPresent(open -> export(open, "Export result", open.resultTypes(), open::exportResult));
    }

    public void exportPicture() {
        workspace
                .get()
                .ifPresent(open -> export(open, "Export picture", open.pictureTypes(), file -> {
                    open.exportPicture(file, theme.get());
                    return List.of();
                }));
    }

    /** Asks first if work would be lost. If the answer is yes, the fit is cancelled. */
    public boolean release() {
        Optional<Workspace> open = workspace.get();
        if (open.filter(work -> work.hasUnexportedWork() && !dialogs.mayDiscard(work.name()))
                .isPresent()) {
            return false;
        }
        open.ifPresent(work -> work.session().clear());
        return true;
    }

    void complain(String sentence) {
        notice.set(Optional.of(new Notice(sentence, true)));
    }

    private void replaceWith(Opener.Loaded loaded) {
        loading.set(false);
        if (release()) {
            workspace.set(Optional.of(loaded.open(workers)));
            inGallery.set(false);
        }
    }

    private void export(Workspace open, String title, List<FileType> types, Function<Path, List<String>> write) {
        String name = open.name().replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceAll("^-|-$", "");
        dialogs.fileToWrite(title, name, types).ifPresent(file -> {
            try {
                String notes = String.join(" ", write.apply(file));
                notice.set(Optional.of(new Notice(("Wrote " + file.getFileName() + ". " + notes).strip(), false)));
            } catch (BadInputException refusal) {
                complain(String.valueOf(refusal.getMessage()));
            }
        });
    }

    private static Opener openerOf(Path file) {
        return KINDS.stream()
                .flatMap(kind -> kind.openerOf(file).stream())
                .findFirst()
                .orElseThrow();
    }

    private Opener openerOfSample(String name) {
        List<WorkspaceKind.Sample> all =
                shelves().stream().flatMap(kind -> kind.samples().stream()).toList();
        return all.stream()
                .filter(sample -> sample.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The gallery has no sample '" + name + "'; choose from "
                        + all.stream().map(WorkspaceKind.Sample::name).collect(Collectors.joining(", ")) + "."))
                .opener();
    }
}
