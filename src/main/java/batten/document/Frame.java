package batten.document;

import batten.fit.Step;
import batten.fit.Verdict;
import java.util.List;

/**
 * One moment of a fit.
 *
 * @param steps where each part stands, in the order of the parts; while a fit runs, only those that have begun
 * @param latest the step that brought this moment about
 * @param number how many steps had been taken by then, kept or not
 */
public record Frame<M>(List<Step<M>> steps, Step<M> latest, int number) {
    public Frame {
        steps = List.copyOf(steps);
    }

    /** On all parts together. The first call for a step measures every point, so keep it off the JavaFX thread. */
    public Verdict verdict() {
        return steps.stream().map(Step::verdict).reduce(Verdict::and).orElseThrow();
    }

    public String caption() {
        return (steps.size() > 1 ? "Contour " + (latest.part() + 1) + ": " : "") + latest.caption();
    }
}
