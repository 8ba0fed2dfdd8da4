package batten.fit;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The caller's hold on one fit: it hears the steps, and it can cancel from any thread. */
public final class Monitor<M> {
    private final @Nullable Consumer<Step<M>> listener;
    private volatile boolean cancelled;

    private Monitor(@Nullable Consumer<Step<M>> listener) {
        this.listener = listener;
    }

    /** With no listener, steps are counted but never built. */
    public static <M> Monitor<M> silent() {
        return new Monitor<>(null);
    }

    /** The listener runs on the fitting threads. Each part's steps come in order; different parts' may come at once. */
    public static <M> Monitor<M> of(Consumer<Step<M>> listener) {
        return new Monitor<>(listener);
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    @Nullable
    Consumer<Step<M>> listener() {
        return listener;
    }
}
