package batten.fit.scan;

import batten.linalg.Chunks;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The winding number of a surface whose patches are dipoles, and the sums that go with it, at every patch. Far patches
 * count as {@link Lumps}, so a sum costs O(n log n). The kernel is softened over about one spacing of the points.
 */
final class Dipoles {
    private static final double SOFTENING = 0.5;

    private final Patches patches;
    private final Runnable checkpoint;
    private final Lumps lumps;
    private final double[] centres;
    private final int[][] sources;
    /** For each of a patch's sources, one over the softened distance. */
    private final float[][] nearness;

    /** {@code checkpoint} runs often, on any thread, and may throw to stop the work. */
    Dipoles(Patches patches, Runnable checkpoint) {
        this.patches = patches;
        this.checkpoint = checkpoint;
        lumps = new Lumps(patches);
        centres = lumps.centres();
        sources = new int[patches.size()][];
        nearness = new float[patches.size()][];
        Chunks.forEach(patches.size(), Triples.CHUNK, (from, to) -> {
            checkpoint.run();
            int[] list = lumps.newList();
            for (int rank = from; rank < to; rank++) {
                listSources(patches.tree().order()[rank], list);
            }
        });
    }

    /** At each patch, the winding number of the others: a half if they close up and face outward. */
    double[] winding(double[] normals) {
        double[] moments = lumps.integrals(normals, 3);
        double[] winding = new double[patches.size()];
        atEachPatch(i -> winding[i] = winding(i, moments));
        return winding;
    }

    /** The transpose of {@link #winding}: the change of normals that raises the weighted winding numbers fastest. */
    double[] ascent(double[] weights) {
        double[] charges = lumps.integrals(weights, 1);
        double[] ascent = new double[3 * patches.size()];
        atEachPatch(i -> Triples.set(ascent, i, ascent(i, charges)));
        return ascent;
    }

    /** At each patch, the direction in which the winding number falls, not of unit length. */
    double[] outward(double[] normals) {
        double[] moments = lumps.integrals(normals, 3);
        double[] outward = new double[3 * patches.size()];
        atEachPatch(i -> Triples.set(outward, i, outward(i, moments)));
        return outward;
    }

    /** Neighbours come together, and find each other's sources in the cache. */
    private void atEachPatch(IntConsumer work) {
        Chunks.forEach(patches.size(), Triples.CHUNK / 2, (from, to) -> {
            checkpoint.run();
            for (int rank = from; rank < to; rank++) {
                work.accept(patches.tree().order()[rank]);
            }
        });
    }

    private double winding(int i, double[] moments) {
        int[] list = sources[i];
        float[] near = nearness[i];
        double sum = 0;
        for (int s = 0; s < list.length; s++) {
            int at = 3 * list[s];
            double along = (centres[at] - centres[3 * i]) * moments[at]
                    + (centres[at + 1] - centres[3 * i + 1]) * moments[at + 1]
                    + (centres[at + 2] - centres[3 * i + 2]) * moments[at + 2];
            sum += along * (near[s] * near[s] * near[s]);
        }
        return sum / (4 * Math.PI);
    }

    private double[] ascent(int i, double[] charges) {
        int[] list = sources[i];
        float[] near = nearness[i];
        double x = 0;
        double y = 0;
        double z = 0;
        for (int s = 0; s < list.length; s++) {
            int at = 3 * list[s];
            double pull = charges[list[s]] * (near[s] * near[s] * near[s]);
            x += pull * (centres[3 * i] - centres[at]);
            y += pull * (centres[3 * i + 1] - centres[at + 1]);
            z += pull * (centres[3 * i + 2] - centres[at + 2]);
        }
        return new double[] {x / (4 * Math.PI), y / (4 * Math.PI), z / (4 * Math.PI)};
    }

    private double[] outward(int i, double[] moments) {
        int[] list = sources[i];
        float[] near = nearness[i];
        double x = 0;
        double y = 0;
        double z = 0;
        for (int s = 0; s < list.length; s++) {
            int at = 3 * list[s];
            double dx = centres[at] - centres[3 * i];
            double dy = centres[at + 1] - centres[3 * i + 1];
            double dz = centres[at + 2] - centres[3 * i + 2];
            double squared = near[s] * near[s];
            double along = 3 * squared * (dx * moments[at] + dy * moments[at + 1] + dz * moments[at + 2]);
            double cubed = squared * near[s];
            x += cubed * (moments[at] - along * dx);
            y += cubed * (moments[at + 1] - along * dy);
            z += cubed * (moments[at + 2] - along * dz);
        }
        return new double[] {x, y, z};
    }

    private void listSources(int i, int[] list) {
        sources[i] = Arrays.copyOf(list, lumps.sourcesFor(centres, i, i, list));
        nearness[i] = new float[sources[i].length];
        for (int s = 0; s < sources[i].length; s++) {
            int source = list[s];
            double area = source < patches.size() ? (patches.area(i) + patches.area(source)) / 2 : patches.area(i);
            double squared = Triples.squaredDistance(centres, i, centres, source);
            nearness[i][s] = (float) (1 / Math.sqrt(squared + SOFTENING * SOFTENING * area));
        }
    }
}
