package batten.document.curve;

import batten.data.Contour;

/**
 * A contour of a document, with what the editor knows about it besides its points.
 *
 * @param name empty if the contour goes by its number
 */
public record Strand(Contour contour, String name, boolean visible, Handwork handwork) {
    public static Strand of(Contour contour) {
        return new Strand(contour, "", true, Handwork.NONE);
    }

    public Strand with(Contour other) {
        return new Strand(other, name, visible, handwork);
    }

    public Strand named(String other) {
        return new Strand(contour, other, visible, handwork);
    }

    public Strand shown(boolean on) {
        return new Strand(contour, name, on, handwork);
    }

    public Strand with(Handwork other) {
        return new Strand(contour, name, visible, other);
    }
}
