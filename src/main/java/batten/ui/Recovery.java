package batten.ui;

import batten.document.file.SpareCopy;
import batten.io.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Offers back the work of editors that ended without closing, the newest first, until one is taken. */
record Recovery(Shell shell, Spares spares, Dialogs dialogs) {
    /** {@code otherwise} runs if nothing is recovered. */
    void offer(Runnable otherwise) {
        offer(new ArrayList<>(), otherwise);
    }

    /** Those that are put off stay claimed until the end, so that each comes up once. */
    private void offer(List<SpareCopy> putOff, Runnable otherwise) {
        Optional<SpareCopy> next = spares.claimAbandoned();
        if (next.isEmpty()) {
            putOff.forEach(SpareCopy::release);
            otherwise.run();
            return;
        }
        SpareCopy copy = next.get();
        Consumer<Dialogs.Answer> decline = answer -> {
            if (answer == Dialogs.Answer.NO) {
                copy.discard();
            } else {
                putOff.add(copy);
            }
            offer(putOff, otherwise);
        };
        shell.workers()
                .newLane()
                .submit(
                        () -> Shell.restore(Source.of(copy.file())),
                        restored -> {
                            Dialogs.Answer answer = dialogs.askToRecover(restored.name(), copy.time());
                            if (answer == Dialogs.Answer.YES) {
                                putOff.forEach(SpareCopy::release);
                                shell.recover(restored.loaded(), copy);
                            } else {
                                decline.accept(answer);
                            }
                        },
                        problem -> {
                            putOff.add(copy);
                            offer(putOff, () -> {
                                otherwise.run();
                                shell.complain("Unsaved work in " + copy.file().getParent() + " cannot be recovered. "
                                        + problem);
                            });
                        });
    }
}
