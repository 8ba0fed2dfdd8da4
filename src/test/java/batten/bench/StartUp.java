package batten.bench;

import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * Times whole processes: a small fit, and the editor until its window is drawn. The arguments are the command that
 * starts Batten. It needs a screen with nothing else on it:
 *
 * <pre>xvfb-run -s '-screen 0 1280x720x24' java src/test/java/batten/bench/StartUp.java ./batten</pre>
 */
public final class StartUp {
    private static final int RUNS = 7;

    /** A window that is up but not yet drawn has fewer in a strip down the middle of the screen. */
    private static final int FEWEST_COLOURS = 12;

    private static final int STRIP = 48;
    private static final long PATIENCE = 60_000_000_000L;

    private final List<String> launcher;
    private final Robot robot;

    private StartUp(List<String> launcher, Robot robot) {
        this.launcher = launcher;
        this.robot = robot;
    }

    public static void main(String[] arguments) throws Exception {
        StartUp timing = new StartUp(List.of(arguments), new Robot());
        report("fit sample:face", () -> timing.untilExit("fit", "sample:face"));
        report("fit sample:airfoil", () -> timing.untilExit("fit", "sample:airfoil"));
        report("the window drawn", timing::untilDrawn);
    }

    /** The first run is not counted, since it may have to build. */
    private static void report(String work, Callable<Long> nanoseconds) throws Exception {
        nanoseconds.call();
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            seconds[run] = nanoseconds.call() / 1e9;
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "%-18s median %.2f s, %.2f to %.2f%n",
                work,
                seconds[RUNS / 2],
                seconds[0],
                seconds[RUNS - 1]);
    }

    private ProcessBuilder batten(String... words) {
        return new ProcessBuilder(
                        Stream.concat(launcher.stream(), Stream.of(words)).toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    private long untilExit(String... words) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (batten(words).start().waitFor() != 0) {
            throw new IllegalStateException("The command failed.");
        }
        return System.nanoTime() - start;
    }

    /** With preferences of its own, so that no offer of recovery stands in the way. */
    private long untilDrawn() throws IOException, InterruptedException {
        ProcessBuilder builder = batten();
        Path preferences = Files.createDirectories(Path.of("target", "start-up").toAbsolutePath());
        builder.environment().put("XDG_STATE_HOME", preferences.toString());
        awaitScreen(false);
        long start = System.nanoTime();
        Process editor = builder.start();
        try {
            awaitScreen(true);
            return System.nanoTime() - start;
        } finally {
            editor.destroyForcibly().waitFor();
        }
    }

    private void awaitScreen(boolean drawn) throws InterruptedException {
        Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        Rectangle middle = new Rectangle((screen.width - STRIP) / 2, 0, STRIP, screen.height);
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE; Thread.sleep(20)) {
            int[] colours = robot.createScreenCapture(middle).getRGB(0, 0, STRIP, screen.height, null, 0, STRIP);
            if ((Arrays.stream(colours).distinct().count() >= FEWEST_COLOURS) == drawn) {
                return;
            }
        }
        throw new IllegalStateException(drawn ? "No window was drawn." : "The screen is not empty.");
    }
}
