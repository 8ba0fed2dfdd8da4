package batten.document.film;

import batten.document.steps.Frame;
import batten.document.steps.History;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The frames of a timeline, all of one size. Each is drawn when asked for, in order, on one background thread.
 *
 * @param seconds how long a frame shows
 */
public record Film(int frames, double seconds, IntFunction<Still> still) {
    /** Of the history of a fit. The picture of a frame gets that frame's caption. */
    public static <M> Film of(
            History<M> history, double seconds, IntFunction<String> partName, Function<Frame<M>, Still> picture) {
        return new Film(history.size(), seconds, position -> {
            Frame<M> frame = history.frame(position);
            return picture.apply(frame).captioned("Step " + frame.number() + ". " + frame.caption(partName));
        });
    }
}
