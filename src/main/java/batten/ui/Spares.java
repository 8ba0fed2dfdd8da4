package batten.ui;

import batten.document.file.SpareCopy;
import batten.document.file.Work;
import batten.ui.workspace.Lane;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** This editor's copy of its unsaved work, written in the background, and the copies that other editors have left. */
final class Spares {
    private final Optional<Path> shelf;
    private final Lane lane;
    private final Consumer<String> complain;
    private Optional<SpareCopy> own = Optional.empty();
    private Optional<Work<?>> kept = Optional.empty();
    private boolean failing;

    /** Without a folder, nothing is kept. */
    Spares(Optional<Path> folder, Lane lane, Consumer<String> complain) {
        shelf = folder.map(path -> path.resolve("unsaved"));
        this.lane = lane;
        this.complain = complain;
    }

    /** A failure is told once, and the next call tries again. */
    void keep(Work<?> work) {
        if (shelf.isEmpty() || kept.equals(Optional.of(work))) {
            return;
        }
        SpareCopy copy = own.orElseGet(() -> SpareCopy.in(shelf.get()));
        own = Optional.of(copy);
        kept = Optional.of(work);
        lane.submit(
                () -> {
                    copy.write(work);
                    return copy;
                },
                written -> failing = false,
                this::fail);
    }

    void discard() {
        own.ifPresent(SpareCopy::discard);
        own = Optional.empty();
        kept = Optional.empty();
    }

    Optional<SpareCopy> claimAbandoned() {
        return shelf.flatMap(SpareCopy::claimAbandoned);
    }

    /** The copy stays on disk as this editor's own, so a second crash loses nothing either. */
    void takeOver(SpareCopy copy) {
        discard();
        own = Optional.of(copy);
    }

    private void fail(String sentence) {
        kept = Optional.empty();
        if (!failing) {
            complain.accept("Your changes are not safe from a crash until you save them. " + sentence);
        }
        failing = true;
    }
}
