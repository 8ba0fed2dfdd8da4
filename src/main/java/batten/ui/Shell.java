package batten.ui;

import batten.data.BadInputException;
import batten.document.Resemblance;
import batten.document.file.BattenFile;
import batten.document.file.SpareCopy;
import batten.document.file.Work;
import batten.document.lesson.LessonFile;
import batten.io.AmbiguousTableException;
import batten.io.FileNames;
import batten.io.Picture;
import batten.io.PointFiles;
import batten.io.Preview;
import batten.io.ReadOptions;
import batten.io.Remarks;
import batten.io.Samples;
import batten.io.ScanFiles;
import batten.io.Source;
import batten.scene.Theme;
import batten.ui.compare.CompareExamples;
import batten.ui.curve.CurveKind;
import batten.ui.field.FieldKind;
import batten.ui.lesson.LessonKind;
import batten.ui.loft.LoftKind;
import batten.ui.projection.ProjectionExamples;
import batten.ui.scan.ScanKind;
import batten.ui.workspace.Export;
import batten.ui.workspace.Lane;
import batten.ui.workspace.Opener;
import batten.ui.workspace.Page;
import batten.ui.workspace.Shelf;
import batten.ui.workspace.Workers;
import batten.ui.workspace.Workspace;
import batten.ui.workspace.Workspace.FileType;
import batten.ui.workspace.WorkspaceKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The view model of the main window: what is open, and the ways in and out. What fails leaves the open work alone. */
public final class Shell {
    /** A sentence or two for the user. */
    public record Notice(String text, boolean isProblem) {}

    /** A saved document that is ready to open. */
    record Restored(String name, Opener.Loaded loaded) {}

    private static final WorkspaceKind FIELDS = new FieldKind();

    /** The first that takes a file opens it, and curves take any, so they come last. */
    private static final List<WorkspaceKind> KINDS = List.of(FIELDS, new ScanKind(), new LoftKind(), new CurveKind());

    /** Lessons are no tables, so nothing is opened again as one. */
    private static final WorkspaceKind LESSONS = new LessonKind();

    /** Samples that no file opens as. */
    private static final List<Shelf> EXAMPLES = List.of(new CompareExamples(), new ProjectionExamples());

    private final Workers workers;
    private final Filming filming;
    private final Dialogs dialogs;
    private final Memory memory;
    private final Spares spares;
    private final Keeper keeper;
    private Lane lane;
    private final ObjectProperty<Optional<Page>> page = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Page>> behind = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final ObjectProperty<Optional<Reading>> reading = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty inGallery = new SimpleBooleanProperty(true);
    private final BooleanProperty loading = new SimpleBooleanProperty();

    /** One that leaves nothing on disk of its own accord. */
    public Shell(Workers workers, Dialogs dialogs) {
        this(workers, dialogs, Optional.empty());
    }

    /** The folder is for what it remembers, and for copies of unsaved work. */
    Shell(Workers workers, Dialogs dialogs, Optional<Path> folder) {
        this.workers = workers;
        this.dialogs = dialogs;
        filming = new Filming(workers, news -> notice.set(Optional.of(news)));
        lane = workers.newLane();
        memory = new Memory(folder);
        spares = new Spares(folder, workers.newLane(), this::complain);
        keeper = new Keeper(dialogs, memory, spares, news -> notice.set(Optional.of(news)));
        theme.set(memory.theme());
        theme.subscribe((old, now) -> memory.remember(now));
    }

    public ObservableValue<Optional<Page>> page() {
        return page;
    }

    /** The open page, if it is a workspace. */
    public ObservableValue<Optional<Workspace>> workspace() {
        return page.map(open -> open.filter(Workspace.class::isInstance).map(Workspace.class::cast));
    }

    /** The page that waits, as it was left, while its points are compared. */
    ObservableValue<Optional<Page>> behind() {
        return behind;
    }

    public ObjectProperty<Optional<Notice>> notice() {
        return notice;
    }

    /** The open workspace stays as it is behind the gallery. */
    ObservableValue<Boolean> inGallery() {
        return inGallery;
    }

    ObservableValue<Optional<Reading>> reading() {
        return reading;
    }

    ObservableValue<Boolean> loading() {
        return loading;
    }

    ObservableValue<Theme> theme() {
        return theme;
    }

    Filming filming() {
        return filming;
    }

    Keeper keeper() {
        return keeper;
    }

    Memory memory() {
        return memory;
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

    /** All of the gallery. */
    List<Shelf> gallery() {
        return Stream.of(shelves(), EXAMPLES, List.of(LESSONS))
                .<Shelf>flatMap(List::stream)
                .toList();
    }

    /** Compares the open page's points, or goes back to that page. */
    public void toggleComparison() {
        Optional<Page> open = page.get();
        if (behind.get().isPresent()) {
            open.ifPresent(Page::close);
            page.set(behind.get());
            behind.set(Optional.empty());
            return;
        }
        open.flatMap(Page::comparison).ifPresent(opener -> {
            stopLoading();
            lane.submit(
                    opener::load,
                    loaded -> {
                        behind.set(open);
                        page.set(Optional.of(loaded.open(workers)));
                    },
                    this::complain);
        });
    }

    void toggleGallery() {
        inGallery.set(!inGallery.get() || page.get().isEmpty());
    }

    void toggleTheme() {
        theme.set(theme.get() == Theme.LIGHT ? Theme.DARK : Theme.LIGHT);
    }

    public void newSketch() {
        open(CurveKind.sketch());
    }

    public void paste(String text) {
        await(() -> outcomeOf(Source.of("Pasted text", text)));
    }

    public void chooseFile() {
        dialogs.fileToOpen(Stream.concat(KINDS.stream(), Stream.of(LESSONS))
                        .flatMap(kind -> Stream.concat(Stream.of(BattenFile.EXTENSION), kind.extensions().stream()))
                        .distinct()
                        .toList())
                .ifPresent(this::open);
    }

    public void open(Path file) {
        await(() -> outcomeOf(Source.of(file)));
    }

    /** A file's name, or {@code sample:NAME}. */
    public void open(String input) {
        if (input.startsWith(Samples.PREFIX)) {
            open(() -> openerOfSample(input.substring(Samples.PREFIX.length())).load());
        } else {
            await(() -> outcomeOf(Source.of(FileNames.path(input))));
        }
    }

    void open(Opener opener) {
        await(() -> {
            Opener.Loaded loaded = opener.load();
            return () -> replaceWith(loaded, Optional.empty(), Optional.empty());
        });
    }

    /** Opens the same table again, as another kind. */
    void openAs(WorkspaceKind kind) {
        reading.get().filter(now -> !now.kind().equals(kind)).ifPresent(now -> read(now.as(kind)));
    }

    void read(Reading how) {
        await(() -> outcomeOf(how));
    }

    /** Opens the two columns that were read as a curve as a field of one input. */
    void openAsGraph(Reading curve) {
        await(() -> outcomeOf(
                new Reading(curve.source(), FIELDS, PointFiles.withColumnsRead(curve.source(), curve.options()))));
    }

    void chooseColumns(Reading how) {
        await(() -> {
            Preview preview = PointFiles.preview(how.source(), how.options()).orElseThrow();
            ReadOptions now = PointFiles.withColumnsRead(how.source(), how.options());
            return () -> ask(
                    how,
                    new TableQuestion(
                            "Choose the columns of " + how.source().name() + " that hold the points.",
                            AmbiguousTableException.Question.COLUMNS,
                            preview,
                            now));
        });
    }

    /** {@code otherwise} runs if there is nothing to recover, or the user wants none of it. */
    void offerRecovery(Runnable otherwise) {
        new Recovery(this, spares, dialogs).offer(otherwise);
    }

    void recover(Opener.Loaded loaded, SpareCopy copy) {
        if (replaceWith(loaded, Optional.empty(), Optional.empty())) {
            keeper.recovered(copy);
        } else {
            copy.release();
        }
    }

    /** A reader cannot be interrupted, so it is left to finish unheard, in a lane that nothing waits for. */
    void stopLoading() {
        lane.abandon();
        lane = workers.newLane();
        loading.set(false);
    }

    public void exportResult() {
        page.get().ifPresent(open -> export(open, "Export result", open.resultTypes(), open::exportResult));
    }

    public void exportPicture() {
        page.get()
                .ifPresent(open -> export(
                        open, "Export picture", open.pictureTypes(), file -> open.exportPicture(file, theme.get())));
    }

    /** The timeline, as an animated GIF or numbered PNGs. */
    public void exportFilm() {
        page.get()
                .ifPresent(open -> askForFile(
                        open, "Export animation", Filming.TYPES, file -> filming.start(open.film(theme.get()), file)));
    }

    /** Asks first if work would be lost. If the answer is yes, the fit is cancelled. */
    public boolean release() {
        if (!keeper.mayLeave()) {
            return false;
        }
        page.get().ifPresent(Page::close);
        behind.get().ifPresent(Page::close);
        return true;
    }

    void complain(String sentence) {
        notice.set(Optional.of(new Notice(Remarks.withoutOptions(sentence), true)));
    }

    /** The job runs in the background, and what it returns runs on this thread. */
    private void await(Supplier<Runnable> job) {
        stopLoading();
        notice.set(Optional.empty());
        loading.set(true);
        lane.submit(
                job,
                outcome -> {
                    loading.set(false);
                    outcome.run();
                },
                problem -> {
                    loading.set(false);
                    complain(problem);
                });
    }

    private boolean replaceWith(Opener.Loaded loaded, Optional<Reading> how, Optional<Keeper.Place> place) {
        if (!release()) {
            return false;
        }
        Page opened = loaded.open(workers);
        keeper.adopt(opened, place);
        reading.set(how);
        behind.set(Optional.empty());

        page.set(Optional.of(opened));
        inGallery.set(false);
        return true;
    }

    /** The file of the source joins the recent ones. */
    private Runnable showing(Source source, Opener.Loaded loaded, Optional<Reading> how, Optional<Keeper.Place> place) {
        return () -> {
            if (replaceWith(loaded, how, place)) {
                source.file().ifPresent(memory::remember);
            }
        };
    }

    private void ask(Reading how, TableQuestion question) {
        dialogs.settle(question).map(how::with).ifPresent(this::read);
    }

    private void export(Page open, String title, List<FileType> types, Function<Path, Export> exportTo) {
        askForFile(open, title, types, file -> write(exportTo.apply(file), file));
    }

    private void askForFile(Page open, String title, List<FileType> types, Consumer<Path> writer) {
        String name = fileNameFor(open);
        dialogs.fileToWrite(title, name, types).ifPresent(file -> {
            try {
                writer.accept(file);
            } catch (BadInputException refusal) {
                complain(String.valueOf(refusal.getMessage()));
            }
        });
    }

    private void write(Export export, Path file) {
        inform("Writing " + file.getFileName() + "…");
        Consumer<List<String>> done = notes -> {
            inform("Wrote " + file.getFileName() + ". " + Remarks.withoutOptions(String.join(" ", notes)));
        };
        workers.newLane().submit(export.write(), done, this::complain);
    }

    void inform(String sentences) {
        notice.set(Optional.of(new Notice(sentences.strip(), false)));
    }

    private Runnable outcomeOf(Source source) {
        if (BattenFile.recognises(source)) {
            Optional<Keeper.Place> place = source.file()
                    .filter(any -> source.extension().equals(BattenFile.EXTENSION))
                    .map(Keeper.Place::of);
            return showing(source, restore(source).loaded(), Optional.empty(), place);
        }
        if (LessonFile.recognises(source)) {
            return showing(
                    source, LESSONS.openerOf(source, ReadOptions.STANDARD).load(), Optional.empty(), Optional.empty());
        }
        Resemblance resemblance = Resemblance.of(source);
        WorkspaceKind claimant = KINDS.stream()
                .filter(kind -> kind.claims(source, resemblance))
                .findFirst()
                .orElseThrow();
        return outcomeOf(new Reading(source, claimant, ReadOptions.STANDARD));
    }

    private Runnable outcomeOf(Reading how) {
        boolean table = !Picture.recognises(how.source()) && !ScanFiles.isMesh(how.source());
        try {
            return showing(how.source(), how.load(), Optional.of(how).filter(any -> table), Optional.empty());
        } catch (AmbiguousTableException doubt) {
            return () -> ask(how, new TableQuestion(doubt.reason(), doubt.question(), doubt.preview(), how.options()));
        }
    }

    static Restored restore(Source document) {
        Work<?> work = BattenFile.read(document);
        return new Restored(
                work.name(),
                KINDS.stream()
                        .flatMap(kind -> kind.restore(work).stream())
                        .findFirst()
                        .orElseThrow());
    }

    /** Without an extension. */
    static String fileNameFor(Page page) {
        return page.name().replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceAll("^-|-$", "");
    }

    private Opener openerOfSample(String name) {
        List<WorkspaceKind.Sample> all =
                gallery().stream().flatMap(shelf -> shelf.samples().stream()).toList();
        return all.stream()
                .filter(sample -> sample.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The gallery has no sample '" + name + "'; choose from "
                        + all.stream().map(WorkspaceKind.Sample::name).collect(Collectors.joining(", ")) + "."))
                .opener();
    }
}
