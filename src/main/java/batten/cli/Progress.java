package batten.cli;

import batten.fit.Monitor;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** Tells of a long fit on standard error, by a step's caption now and then. A short fit says nothing. */
final class Progress {
    private static final long PAUSE = Duration.ofSeconds(3).toNanos();

    private Progress() {}

    static <M> Monitor<M> on(Terminal terminal) {
        AtomicLong last = new AtomicLong(System.nanoTime());
        return Monitor.of(step -> {
            long now = System.nanoTime();
            if (now - last.get() > PAUSE) {
                last.set(now);
                terminal.err().println("Step " + (step.index() + 1) + ". " + step.caption());
            }
        });
    }
}
