package batten.spline;

/** The place on a curve that is nearest to some point: its parameter, and its distance from that point. */
public record Foot(double t, double distance) {}
