package batten.fit;

import java.util.List;

/**
 * A way to fit, and what menus, panels and help need to know about it.
 *
 * @param <D> the data that it takes
 * @param <M> the model that it makes, one for each part of the data
 */
public interface Method<D, M> {
    /** Lower case with hyphens, as {@code --method} takes it. */
    String name();

    /** One sentence. */
    String description();

    /** The settings that it reads, and no others. */
    List<Setting<?>> settings();

    /**
     * Fits on the calling thread and, for several parts, on others too. The result depends on the data and the settings
     * alone. If the monitor cancels, the result is the last step taken.
     *
     * @throws batten.data.BadInputException if the data or a setting cannot be used
     * @throws java.util.concurrent.CancellationException if the monitor cancels before every part has a step
     */
    Fit<M> fit(D data, Settings settings, Monitor<M> monitor);

    default Fit<M> fit(D data, Settings settings) {
        return fit(data, settings, Monitor.silent());
    }
}
