package batten.document.curve;

/** A picture that lies behind the points, to be traced over. */
public record Underlay() {}
