package batten.document.curve;

/** A place in a document's lists: which contour, and which of its points. */
public record PointRef(int contour, int index) {}
