package batten.ui.workspace;

import batten.document.steps.Frame;
import batten.fit.Fit;
import java.util.Optional;

/** What there is to show for the newest request to fit. It never holds anything from an earlier one. */
public sealed interface FitState<M> {
    /** There is no model, and none is coming. The problem is a sentence, or empty if there is nothing to fit. */
    record Idle<M>(String problem) implements FitState<M> {}

    record Running<M>(Optional<Frame<M>> newest) implements FitState<M> {}

    /**
     * The fit has ended, and the timeline stands at a frame of it.
     *
     * @param isReplay whether the user has gone to that frame; if not, it is the result
     */
    record Finished<M>(Fit<M> fit, Frame<M> frame, boolean isReplay) implements FitState<M> {}
}
