package batten.document.curve;

import batten.data.Points;
import batten.document.Frame;
import batten.spline.Curve;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A frame of a fit with all that drawing it needs.
 *
 * @param changed the contour whose step is being explained, if one is
 * @param worstPlace empty until it is measured
 */
public record CurveFrame(
        List<FittedContour> parts,
        Optional<FittedContour> changed,
        OptionalDouble tolerance,
        Optional<Points> worstPlace) {
    public static final CurveFrame NONE =
            new CurveFrame(List.of(), Optional.empty(), OptionalDouble.empty(), Optional.empty());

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
        return new CurveFrame(
                parts, changed, tolerance, Optional.of(frame.verdict().worstPlace()));
    }

    public Optional<FittedContour> partFor(int contour) {
        return parts.stream().filter(part -> part.number() == contour).findFirst();
    }
}
