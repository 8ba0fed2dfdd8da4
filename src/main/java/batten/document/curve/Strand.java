package batten.document.curve;

import batten.data.Contour;
import batten.spline.Curve;
import java.util.Optional;

/**
 * A contour of a document, with what the editor knows about it besides its points.
 *
 * @param name empty if the contour goes by its number
 * @param held a curve that stands in for the fitted one, whatever happens to the points or the recipe
 */
public record Strand(Contour contour, String name, boolean visible, Optional<Curve> held) {

    public static Strand of(Contour contour) {
        return new Strand(contour, "", true, Optional.empty());
    }

    public boolean isHeld() {
        return held.isPresent();
    }

    public Strand named(String other) {
        return new Strand(contour, other, visible, held);
    }

    public Strand shown(boolean on) {
        return new Strand(contour, name, on, held);
    }

    public Strand holding(Optional<Curve> curve) {
        return new Strand(contour, name, visible, curve);
    }

    Strand with(Contour other) {
        return new Strand(other, name, visible, held);
    }

    /** Whether it would get the same curve as the other: names and visibility are nothing to a fit. */
    public boolean fitsLike(Strand other) {
        return held.equals(other.held) && contour.equals(other.contour);
    }
}
