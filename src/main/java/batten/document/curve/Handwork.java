package batten.document.curve;

import batten.spline.Curve;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What the user has done to a contour's curve by hand. While there is such a curve, it stands in for the fitted one. */
public record Handwork(Optional<Curve> curve) {
    public static final Handwork NONE = new Handwork(Optional.empty());

    public boolean isEmpty() {
        return curve.isEmpty();
    }

    /** For a contour that is moved, scaled, turned or flipped as a whole. The map must be affine. */
    public Handwork mapped(UnaryOperator<double[]> map) {
        return this;
    }
}
