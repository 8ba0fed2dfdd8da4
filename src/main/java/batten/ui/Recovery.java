package batten.ui;

import batten.document.file.BattenFile;
import batten.document.file.SpareCopy;
import batten.document.file.Work;
import batten.io.Source;
import batten.ui.workspace.Opener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Offers back the work of editors that ended without closing, the newest first, until one is taken. */
record Recovery(Shell shell, Spares spares, Dialogs dialogs) {
    private record Found(String name, Opener.Loaded loaded) {
        static Found in(SpareCopy copy) {
            Work<?> work = BattenFile.read(Source.of(copy.file()));
            return new Found(work.name(), Kinds.restore(work));
        }
    }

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
        shell.workers()
                .newLane()
                .submit(() -> Found.in(copy), found -> ask(found, copy, putOff, otherwise), problem -> {
                    putOff.add(copy);
                    offer(putOff, () -> {
                        otherwise.run();
                        shell.complain(
                                "Unsaved work in " + copy.file().getParent() + " cannot be recovered. " + problem);
                    });
                });
    }

    private void ask(Found found, SpareCopy copy, List<SpareCopy> putOff, Runnable otherwise) {
        Dialogs.Answer answer = dialogs.askToRecover(found.name(), copy.time());
        if (answer == Dialogs.Answer.YES) {
            putOff.forEach(SpareCopy::release);
            shell.recover(found.loaded(), copy);
            return;
        }
        if (answer == Dialogs.Answer.NO) {
            copy.discard();
        } else {
            putOff.add(copy);
        }
        offer(putOff, otherwise);
    }
}
