package batten.fit.scan;

import java.util.Arrays;

/** Thins places in the unit box to an even density. */
final class Voxels {
    private Voxels() {}

    /** The first of the places in each cube of a lattice, ascending. The cubes' side must be 1e-5 or more. */
    static int[] firstInEach(double[] places, double side) {
        int count = places.length / 3;
        long[] seen = new long[4 * Integer.highestOneBit(count)];
        int[] first = new int[count];
        int found = 0;
        for (int i = 0; i < count; i++) {
            long cube = 1;
            for (int axis = 0; axis < 3; axis++) {
                cube = (cube << 21) | ((long) Math.floor(places[3 * i + axis] / side) & 0x1FFFFF);
            }
            int slot = (int) ((cube * 0x9E3779B97F4A7C15L) >>> 33) & (seen.length - 1);
            while (seen[slot] != 0 && seen[slot] != cube) {
                slot = (slot + 1) & (seen.length - 1);
            }
            if (seen[slot] == 0) {
                seen[slot] = cube;
                first[found++] = i;
            }
        }
        return Arrays.copyOf(first, found);
    }
}
