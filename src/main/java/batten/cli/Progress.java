package batten.cli;

import batten.fit.Monitor;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/**
 * One line on a terminal that is written over and over: the time so far, and the caption of a recent step. It needs no
 * control character but the carriage return, and leaves nothing behind. Short work shows nothing.
 */
final class Progress {
    /** A line that wrapped could not be written over. */
    private static final int WIDTH = 79;

    private static final Duration BEAT = Duration.ofMillis(250);

    private final PrintStream screen;
    private final Duration patience;
    private @Nullable Timer timer;
    private long start;
    private String place = "";
    private volatile String caption = "";
    private String shown = "";

    /** Nothing shows until work has lasted as long as {@code patience}. */
    Progress(PrintStream screen, Duration patience) {
        this.screen = screen;
        this.patience = patience;
    }

    /** Starts the clock. The place says which of several inputs is in hand, and may be empty. */
    synchronized void begin(String place) {
        this.place = place;
        caption = "Reading";
        if (start == 0) {
            start = System.nanoTime();
        }
        if (timer == null) {
            TimerTask redraw = new TimerTask() {
                @Override
                public void run() {
                    draw();
                }
            };
            timer = new Timer("batten-progress", true);
            timer.schedule(redraw, BEAT.toMillis(), BEAT.toMillis());
        }
        draw();
    }

    void tell(String caption) {
        this.caption = caption;
    }

    <M> Monitor<M> monitor() {
        begin(place);
        tell("Fitting");
        return Monitor.atMostEvery(BEAT, step -> {
            tell("Step " + (step.index() + 1) + ". " + step.caption());
            draw();
        });
    }

    /** Prints a line that stays. */
    synchronized void interrupt(String line) {
        show("");
        screen.println(line);
    }

    /** Clears the line and leaves it so, until more work begins. */
    synchronized void end() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
        show("");
    }

    private synchronized void draw() {
        Duration spent = Duration.ofNanos(System.nanoTime() - start);
        if (timer != null && spent.compareTo(patience) >= 0) {
            String line = spent.toSeconds() + " s  " + place + caption;
            show(line.length() <= WIDTH ? line : line.substring(0, WIDTH - 3) + "...");
        }
    }

    private void show(String line) {
        if (!line.equals(shown)) {
            screen.print('\r' + line + " ".repeat(Math.max(0, shown.length() - line.length())) + '\r');
            screen.flush();
            shown = line;
        }
    }
}
