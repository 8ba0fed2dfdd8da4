package batten.ui.space;

import batten.bench.Wreath;
import batten.scene.space.Camera;
import batten.scene.space.SpaceScene;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The new frames a second that a window of 900 × 700 shows of 100,000 turning triangles, with no GPU for the shapes or
 * for JavaFX itself. With no display, the window is Monocle's.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Dprism.order=sw", "-Dbatten.renderer=cpu"})
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class WindowBenchmark {
    private final Semaphore frames = new Semaphore(0);
    private final ExecutorService renderer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "renderer");
        thread.setDaemon(true);
        return thread;
    });
    private boolean arrived;

    @Setup
    public void open() {
        if (System.getenv("DISPLAY") == null && System.getProperty("os.name").equals("Linux")) {
            System.setProperty("glass.platform", "Monocle");
            System.setProperty("monocle.platform", "Headless");
        }
        SpaceScene wreath = Wreath.scene();
        Platform.startup(() -> show(wreath));
    }

    @TearDown
    public void close() {
        Platform.exit();
    }

    @Benchmark
    public void frame() throws InterruptedException {
        frames.drainPermits();
        frames.acquire();
    }

    private void show(SpaceScene wreath) {
        SpaceViewport viewport = new SpaceViewport(drawing -> renderer.execute(() -> {
            drawing.run();
            Platform.runLater(() -> arrived = true);
        }));
        viewport.setSpaceScene(wreath);
        Stage stage = new Stage();
        stage.setScene(new Scene(viewport, 900, 700));
        stage.show();
        new AnimationTimer() {
            /** Counts the pulses that have a new picture to paint. */
            @Override
            public void handle(long now) {
                frames.release(arrived ? 1 : 0);
                arrived = false;
                Camera camera = viewport.getCamera();
                viewport.setCamera(camera.facing(camera.yaw() + 1, camera.pitch()));
            }
        }.start();
    }
}
