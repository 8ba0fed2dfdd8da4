package batten.io;

import batten.data.Points;
import java.util.Arrays;

/** What writing vertices as 32-bit floats does to them. */
final class FloatRounding {
    /** As a share of the diagonal. The nearest vertices of a reconstructed mesh are more than twice as far apart. */
    private static final double HARMLESS = 1e-6;

    private FloatRounding() {}

    /** The most that a coordinate moves. */
    static double of(Points vertices) {
        return Arrays.stream(vertices.toArray())
                .map(x -> Math.abs((float) x - x))
                .max()
                .orElse(0);
    }

    static boolean isHarmless(Points vertices) {
        return vertices.size() == 0
                || of(vertices) <= HARMLESS * vertices.bounds().diagonal();
    }
}
