package batten.document.curve;

import batten.spline.Curve;
import batten.spline.CurveEdits;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A contour's curve, if it is <i>held</i>: it then stands in for the fitted one, whatever happens to points or recipe. */
public record Handwork(Optional<Curve> curve) {
    public static final Handwork NONE = new Handwork(Optional.empty());

    public static Handwork holding(Curve curve) {
        return new Handwork(Optional.of(curve));
    }

    public boolean isEmpty() {
        return curve.isEmpty();
    }

    /** For a contour that is moved, scaled, turned or flipped as a whole. The map must be affine. */
    public Handwork mapped(UnaryOperator<double[]> map) {
        return new Handwork(curve.map(held -> CurveEdits.placed(held, i -> map.apply(held.controlPoint(i)))));
    }
}
