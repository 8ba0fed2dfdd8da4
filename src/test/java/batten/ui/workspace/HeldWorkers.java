package batten.ui.workspace;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Workers whose jobs wait until a test lets them run, on its own thread. */
public final class HeldWorkers {
    private final Queue<Runnable> background = new ArrayDeque<>();
    private final Queue<Runnable> ui = new ConcurrentLinkedQueue<>();

    public Workers workers() {
        return new Workers(background::add, ui::add);
    }

    public void runBackground() {
        drain(background);
    }

    public void runUi() {
        drain(ui);
    }

    public void runAll() {
        while (!background.isEmpty() || !ui.isEmpty()) {
            runBackground();
            runUi();
        }
    }

    private static void drain(Queue<Runnable> jobs) {
        while (!jobs.isEmpty()) {
            jobs.remove().run();
        }
    }
}
