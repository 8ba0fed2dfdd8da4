package batten.fit.scan;

import batten.data.Bounds;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Points of a coarse lattice that are plainly inside or outside a scan, by its winding number, with their distance from
 * it. Without them a smooth spline is free to change sign again beyond a thin tip, and the mesh flares out there.
 */
final class Anchors {
    static final Anchors NONE = new Anchors();

    /** Of the lattice, as a share of the diagonal. */
    private static final double SPACING = 0.04;

    /** How near the winding number must be to 0 or to 1. Across a hole it passes from one to the other. */
    private static final double DOUBT = 0.15;

    /** Nearer the scan than this many spacings, the winding number of a few dipoles is not to be trusted. */
    private static final double CLEARANCE = 0.75;

    private static final double WEIGHT = 0.01;
    private static final int DIPOLES = 1500;

    private final double[] places;
    /** Zero where the side is in doubt. */
    private final double[] depths;

    private final double spacing;

    private Anchors() {
        places = new double[0];
        depths = new double[0];
        spacing = Double.POSITIVE_INFINITY;
    }

    Anchors(Bounds scan, Normals normals) {
        spacing = SPACING * scan.diagonal();
        Net lattice = Net.withCell(scan, spacing, 2);
        places = Triples.generate((int) lattice.size(), lattice::abscissa);
        Patches all = normals.patches();
        int[] chosen = all.spread(DIPOLES);
        Patches few = new Patches(Triples.select(all.places(), chosen));
        double[] moments = Triples.select(normals.vectors(), chosen);
        IntStream.range(0, few.size()).forEach(i -> Triples.scale(moments, i, few.area(i) / (4 * Math.PI)));
        depths = new double[places.length / 3];
        Arrays.parallelSetAll(depths, i -> {
            double winding = windingAt(i, few.places(), moments);
            double distance = all.tree().distance(places, 3 * i, Double.POSITIVE_INFINITY);
            boolean plain = Math.abs(winding - 0.5) > 0.5 - DOUBT && distance > CLEARANCE * spacing;
            return plain ? Math.copySign(distance, winding - 0.5) : 0;
        });
    }

    /** The sites with the anchors added. Nets much finer than the lattice leave the far field alone, and get none. */
    Sites addedTo(Sites sites, Net net) {
        if (net.cell() < spacing / 2) {
            return sites;
        }
        Sites anchored = sites.copy();
        IntStream.range(0, depths.length)
                .filter(i -> depths[i] != 0)
                .forEach(i -> anchored.add(Triples.get(places, i), depths[i], WEIGHT));
        return anchored;
    }

    private double windingAt(int anchor, double[] sources, double[] moments) {
        double winding = 0;
        for (int at = 0; at < sources.length; at += 3) {
            double x = sources[at] - places[3 * anchor];
            double y = sources[at + 1] - places[3 * anchor + 1];
            double z = sources[at + 2] - places[3 * anchor + 2];
            double squared = x * x + y * y + z * z;
            winding += (x * moments[at] + y * moments[at + 1] + z * moments[at + 2]) / (squared * Math.sqrt(squared));
        }
        return winding;
    }
}
