package batten.io;

/** Another reading that a drawing's notes propose, and that the editor can put on a button. */
public enum Offer {
    /** The points are plainly out of order: see {@link Ordering}. */
    ORDER,
    /** They look like y(x) on very different scales, which a field of one input fits better than a curve. */
    FIELD,
    /** They are degrees: see {@link ReadOptions#withMetres}. */
    METRES,
    /** A table's columns were guessed, or some left out: see {@link PointFiles#preview}. */
    COLUMNS,
    /** Loose points were left out: see {@link ReadOptions#withLoosePoints}. */
    LOOSE_POINTS
}
