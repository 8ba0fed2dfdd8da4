package batten.ui.compare;

import batten.data.BadInputException;
import batten.document.compare.Key;
import batten.document.compare.Question;
import batten.document.compare.Question.Topic;
import batten.document.compare.Study;
import batten.document.curve.PointRef;
import batten.scene.Theme;
import batten.ui.workspace.Choices;
import batten.ui.workspace.Edits;
import batten.ui.workspace.Export;
import batten.ui.workspace.Host;
import batten.ui.workspace.Lens;
import batten.ui.workspace.Opener;
import batten.ui.workspace.Page;
import batten.ui.workspace.Page.FileType;
import batten.ui.workspace.Page.View;
import batten.ui.workspace.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The view model of a comparison: every change to its study asks all entrants again, and the board follows. */
public final class ComparePage implements Page {
    private final Optional<Path> input;
    private final Edits<Study> edits;
    private final Choices choices;
    private final Relay relay;
    private final Lens lens;
    private final ObjectProperty<Layout> layout = new SimpleObjectProperty<>(Layout.OVERLAID);
    private final BooleanProperty striped = new SimpleBooleanProperty();
    private final BooleanProperty polygons = new SimpleBooleanProperty();
    private final ObjectProperty<Scoreboard> board;
    private @Nullable CompareStage stage;

    /** No export will replace the input. */
    public static Opener opener(Supplier<Study> source, Optional<Path> input) {
        return () -> {
            Study study = source.get();
            if (study.document().contours().isEmpty()) {
                throw new BadInputException("There are no points to compare yet.");
            }
            return workers -> new ComparePage(study, input, workers);
        };
    }

    private ComparePage(Study study, Optional<Path> input, Workers workers) {
        this.input = input;
        edits = new Edits<>(study);
        choices = new Choices(
                study.catalogue(),
                edits,
                now -> now.document().recipe(),
                (now, recipe) -> now.with(now.document().with(recipe)),
                () -> edits.current().size());
        layout.set(study.isSurface() ? Layout.PANES : Layout.OVERLAID);
        board = new SimpleObjectProperty<>(new Scoreboard(question(), List.of()));
        lens = new Lens(() -> Optional.of(board.get().overlay().bounds()));
        relay = new Relay(question(), workers.newLane(), board::set);
        layout.subscribe(this::ask);
        striped.subscribe(this::ask);
        edits.document().subscribe(now -> ask());
    }

    Choices choices() {
        return choices;
    }

    ObjectProperty<Layout> layout() {
        return layout;
    }

    /** Whether surfaces wear zebra stripes. */
    BooleanProperty striped() {
        return striped;
    }

    /** Whether curves show their control polygons. */
    BooleanProperty polygons() {
        return polygons;
    }

    ObservableValue<Scoreboard> board() {
        return board;
    }

    /** Shared by all panes of curves. */
    Lens lens() {
        return lens;
    }

    /** Part of a drag, which settling the {@link #edits()} ends. */
    void move(PointRef point, double[] place) {
        edits.change(edits.current().with(edits.current().document().move(point, place)));
    }

    @Override
    public String name() {
        return edits.current().document().read().name() + " compared";
    }

    @Override
    public Edits<Study> edits() {
        return edits;
    }

    @Override
    public ObservableValue<Boolean> hasResult() {
        return board.map(now -> now.isComplete() && !now.places().isEmpty());
    }

    @Override
    public List<FileType> resultTypes() {
        return List.of(Export.TABLE);
    }

    @Override
    public List<FileType> pictureTypes() {
        boolean isOneDrawing = question().topic().isSweep()
                || (layout.get() != Layout.PANES && !edits.current().isSurface());
        return isOneDrawing ? Export.DRAWINGS : List.of(Export.PNG);
    }

    @Override
    public Export exportResult(Path file) {
        return Export.table(file, input, finished().sheet());
    }

    @Override
    public Export exportPicture(Path file, Theme theme) {
        if (stage == null) {
            throw new BadInputException("There is no picture to export.");
        }
        return stage.view().export(finished(), file, input, theme);
    }

    @Override
    public View createView(Host host) {
        stage = new CompareStage(this, host::exportPicture);
        return new View(
                stage, new CompareSidebar(this), List.of(), edits.current().isSurface() ? List.of() : lens.menuItems());
    }

    @Override
    public void close() {
        relay.stop();
    }

    private Scoreboard finished() {
        if (!hasResult().getValue()) {
            throw new BadInputException("There is no finished comparison to export.");
        }
        return board.get();
    }

    private Question question() {
        return new Question(
                edits.current(),
                switch (layout.get()) {
                    case OVERLAID, PANES -> striped.get() ? Topic.STRIPED_SHAPE : Topic.SHAPE;
                    case TOLERANCE_SWEEP -> Topic.TOLERANCE_SWEEP;
                    case ALPHA_SWEEP -> Topic.ALPHA_SWEEP;
                });
    }

    private List<Key> entered() {
        return edits.current().entered().stream().filter(question()::suits).toList();
    }

    private void ask() {
        relay.ask(question(), entered());
    }
}
