package batten.document.curve;

import batten.spline.Curve;
import java.util.Optional;

/** A contour's curve, if it is <i>held</i>: it then stands in for the fitted one, whatever happens to points or recipe. */
public record Handwork(Optional<Curve> curve) {

    public boolean isEmpty() {
        return curve.isEmpty();
    }
}
