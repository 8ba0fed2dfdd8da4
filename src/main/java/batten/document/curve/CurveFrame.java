package batten.document.curve;

import batten.data.Points;
import batten.document.Frame;
import batten.fit.Highlight;
import batten.fit.Verdict;
import batten.spline.Curve;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A frame of a fit with all that drawing it needs.
 *
 * @param changed the contour whose step is being explained, if one is
 * @param worstPlace empty until it is measured, and where the curves go through all points
 */
public record CurveFrame(
        List<FittedContour> parts,
        Optional<FittedContour> changed,
        OptionalDouble tolerance,
        Optional<Points> worstPlace) {
    public static final CurveFrame NONE =
            new CurveFrame(List.of(), Optional.empty(), OptionalDouble.empty(), Optional.empty());

    /** An error below this share of the data's size is only rounding. */
    private static final double ROUNDING = 1e-11;

    /** The curves alone, which costs next to nothing. */
    public static CurveFrame glimpse(CurveDocument document, Frame<Curve> frame) {
        List<Integer> numbers = document.fittable();
        List<FittedContour> parts = frame.steps().stream()
                .map(step -> {
                    int number = numbers.get(step.part());
                    return new FittedContour(number, document.contours().get(number), step, List.of());
                })
                .toList();
        return new CurveFrame(parts, Optional.empty(), OptionalDouble.empty(), Optional.empty());
    }

    /** With every point measured, so not for the JavaFX thread. The frame must be from a finished fit. */
    public static CurveFrame study(
            CurveDocument document, Frame<Curve> frame, OptionalDouble tolerance, boolean explained) {
        List<FittedContour> parts = glimpse(document, frame).parts.stream()
                .map(FittedContour::measured)
                .toList();
        Optional<FittedContour> changed =
                explained ? Optional.of(parts.get(frame.latest().part())) : Optional.empty();
        Optional<Points> worst = Optional.of(frame.verdict())
                .filter(verdict -> !verdict.withinTolerance() || verdict.maxError() > ROUNDING * document.size())
                .map(Verdict::worstPlace);
        return new CurveFrame(parts, changed, tolerance, worst);
    }

    /** With the curves of an earlier result for the contours that have not changed since. */
    public CurveFrame keeping(CurveFrame earlier, CurveDocument document) {
        SortedMap<Integer, FittedContour> merged = new TreeMap<>();
        parts.forEach(part -> merged.put(part.number(), part));
        earlier.parts.stream()
                .filter(old -> old.number() < document.contours().size()
                        && old.contour().equals(document.contours().get(old.number())))
                .forEach(old -> merged.put(old.number(), old));
        return new CurveFrame(List.copyOf(merged.values()), changed, tolerance, worstPlace);
    }

    /** Whether the step is about a chord sliding along the points, which the curve's errors would only hide. */
    public boolean showsChord() {
        return changed.filter(part -> part.places(Highlight.Kind.CHORD).size() > 0)
                .isPresent();
    }

    public Optional<FittedContour> partFor(int contour) {
        return parts.stream().filter(part -> part.number() == contour).findFirst();
    }
}
