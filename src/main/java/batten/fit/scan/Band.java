package batten.fit.scan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The control points of a net that lie near some sites, as runs along z. */
final class Band {
    /** The first control point of each run, and the one after its last. */
    private final int[] starts;

    private final int[] ends;
    private final int size;

    private Band(Net net, BitSet members) {
        IntStream.Builder firsts = IntStream.builder();
        IntStream.Builder afters = IntStream.builder();
        int line = net.count(2);
        int from = members.nextSetBit(0);
        while (from >= 0) {
            int to = Math.min(members.nextClearBit(from), (from / line + 1) * line);
            firsts.add(from);
            afters.add(to);
            from = members.nextSetBit(to);
        }
        starts = firsts.build().toArray();
        ends = afters.build().toArray();
        size = members.cardinality();
    }

    static Band whole(Net net) {
        BitSet all = new BitSet();
        all.set(0, (int) net.size());
        return new Band(net, all);
    }

    /** Those that act on the sites, and those within {@code margin} places of them. */
    static Band around(Net net, SiteMatrix sites, int margin) {
        BitSet corners = new BitSet();
        for (int corner : sites.corners()) {
            corners.set(corner);
        }
        BitSet members = new BitSet((int) net.size());
        corners.stream().forEach(corner -> mark(net, corner, margin, members));
        return new Band(net, members);
    }

    int runs() {
        return starts.length;
    }

    /** The number of runs that begin before a control point. */
    int runsBefore(int index) {
        int found = Arrays.binarySearch(starts, index);
        return found < 0 ? -found - 1 : found;
    }

    int from(int run) {
        return starts[run];
    }

    int to(int run) {
        return ends[run];
    }

    /** Moves the band's entries out of a whole grid, which is left with zeros there. */
    double[] take(double[] grid) {
        double[] packed = new double[size];
        take(grid, packed);
        return packed;
    }

    void take(double[] grid, double[] packed) {
        for (int run = 0, at = 0; run < runs(); at += to(run) - from(run), run++) {
            System.arraycopy(grid, from(run), packed, at, to(run) - from(run));
            Arrays.fill(grid, from(run), to(run), 0);
        }
    }

    /** Writes the band's entries into a whole grid. */
    void put(double[] packed, double[] grid) {
        for (int run = 0, at = 0; run < runs(); at += to(run) - from(run), run++) {
            System.arraycopy(packed, at, grid, from(run), to(run) - from(run));
        }
    }

    private static void mark(Net net, int corner, int margin, BitSet members) {
        int[] low = new int[3];
        int[] high = new int[3];
        for (int axis = 2, rest = corner; axis >= 0; rest /= net.count(axis), axis--) {
            int first = rest % net.count(axis);
            low[axis] = Math.max(0, first - margin);
            high[axis] = Math.min(net.count(axis), first + net.along(axis).order() + margin);
        }
        for (int x = low[0]; x < high[0]; x++) {
            for (int y = low[1]; y < high[1]; y++) {
                int line = net.index(x, y, 0);
                members.set(line + low[2], line + high[2]);
            }
        }
    }
}
