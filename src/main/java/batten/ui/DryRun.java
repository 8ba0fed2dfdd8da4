package batten.ui;

import batten.ui.workspace.Page;
import batten.ui.workspace.Workers;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Opens the editor only to load its classes. It neither reads nor changes what the editor remembers. */
public final class DryRun {
    private static final int FRAMES_WITH_A_RESULT = 10;
    private static final int MOST_SECONDS = 60;

    private DryRun() {}

    /** Returns when the gallery, and then the input's result, have been drawn. JavaFX has ended by then. */
    public static void open(String input) {
        CompletableFuture<Stage> drawn = new CompletableFuture<>();
        Platform.startup(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> drawn.completeExceptionally(fault));
            show(input, drawn);
        });
        try {
            drawn.orTimeout(MOST_SECONDS, TimeUnit.SECONDS).join();
        } finally {
            Platform.exit();
        }
    }

    private static void show(String input, CompletableFuture<Stage> drawn) {
        Stage stage = new Stage();
        Shell shell = new Shell(new Workers(ForkJoinPool.commonPool(), Platform::runLater), new SystemDialogs(stage));
        MainWindow.show(shell, stage);
        shell.open(input);
        new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                Optional<Page> page = shell.page().getValue();
                if (page.filter(open -> open.hasResult().getValue()).isPresent() && ++frames == FRAMES_WITH_A_RESULT) {
                    drawn.complete(stage);
                }
            }
        }.start();
    }
}
