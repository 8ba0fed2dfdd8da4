package batten.fit.scan;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The winding number of a surface whose patches are dipoles, and the sums that go with it, at every patch. Far patches
 * are lumped by the nodes of their tree (Barnes and Hut), so a sum costs O(n log n). The kernel is softened over about
 * one spacing of the points.
 */
final class Dipoles {
    /** A node is lumped from this many times its radius. */
    private static final double FAR = 2.0;

    private static final double SOFTENING = 0.5;

    private final Patches patches;
    private final PointTree tree;
    /** The sources are the patches, and after them the nodes. */
    private final double[] centres;

    private final double[] radii;
    private final int[][] sources;
    /** For each of a patch's sources, one over the softened distance. */
    private final float[][] nearness;

    Dipoles(Patches patches) {
        this.patches = patches;
        tree = patches.tree();
        int size = patches.size();
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        double[] areas = lumped(ones, 1);
        centres = lumped(patches.places(), 3);
        for (int source = 0; source < areas.length; source++) {
            Triples.scale(centres, source, areas[source] > 0 ? 1 / areas[source] : 0);
        }
        radii = IntStream.range(0, tree.nodes()).mapToDouble(this::radiusOf).toArray();
        sources = new int[size][];
        nearness = new float[size][];
        IntStream.range(0, size).parallel().forEach(this::listSources);
    }

    /** At each patch, the winding number of the others: a half if they close up and face outward. */
    double[] winding(double[] normals) {
        double[] moments = lumped(normals, 3);
        double[] winding = new double[patches.size()];
        Arrays.parallelSetAll(winding, i -> winding(i, moments));
        return winding;
    }

    /** The transpose of {@link #winding}: the change of normals that raises the weighted winding numbers fastest. */
    double[] ascent(double[] weights) {
        double[] charges = lumped(weights, 1);
        return Triples.generate(patches.size(), i -> ascent(i, charges));
    }

    /** At each patch, the direction in which the winding number falls, not of unit length. */
    double[] outward(double[] normals) {
        double[] moments = lumped(normals, 3);
        return Triples.generate(patches.size(), i -> outward(i, moments));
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

    /** For every source, the integral over its area of a quantity that has {@code width} numbers at each patch. */
    private double[] lumped(double[] quantity, int width) {
        int size = patches.size();
        double[] sums = new double[(size + tree.nodes()) * width];
        for (int at = 0; at < size * width; at++) {
            sums[at] = quantity[at] * patches.area(at / width);
        }
        for (int node = tree.nodes() - 1; node >= PointTree.ROOT; node--) {
            for (int k = 0; k < width; k++) {
                sums[(size + node) * width + k] = tree.isLeaf(node)
                        ? leafSum(node, sums, width, k)
                        : sums[(size + 2 * node) * width + k] + sums[(size + 2 * node + 1) * width + k];
            }
        }
        return sums;
    }

    private double leafSum(int node, double[] sums, int width, int k) {
        double sum = 0;
        for (int rank = tree.from(node); rank < tree.to(node); rank++) {
            sum += sums[tree.order()[rank] * width + k];
        }
        return sum;
    }

    private double radiusOf(int node) {
        double radius = 0;
        for (int rank = tree.from(node); rank < tree.to(node); rank++) {
            radius = Math.max(radius, Triples.distance(centres, patches.size() + node, centres, tree.order()[rank]));
        }
        return radius;
    }

    private void listSources(int i) {
        sources[i] = sourcesOf(i);
        nearness[i] = new float[sources[i].length];
        for (int s = 0; s < sources[i].length; s++) {
            int source = sources[i][s];
            double area = source < patches.size() ? (patches.area(i) + patches.area(source)) / 2 : patches.area(i);
            double distance = Triples.distance(centres, i, centres, source);
            nearness[i][s] = (float) (1 / Math.sqrt(distance * distance + SOFTENING * SOFTENING * area));
        }
    }

    private int[] sourcesOf(int i) {
        int[] found = new int[128];
        int count = 0;
        for (int node = PointTree.ROOT; node > 0; ) {
            found = count + PointTree.LEAF > found.length ? Arrays.copyOf(found, 2 * found.length) : found;
            boolean far = Triples.distance(centres, i, centres, patches.size() + node) > FAR * radii[node];
            if (far) {
                found[count++] = patches.size() + node;
            } else if (tree.isLeaf(node)) {
                for (int rank = tree.from(node); rank < tree.to(node); rank++) {
                    found[count] = tree.order()[rank];
                    count += found[count] == i ? 0 : 1;
                }
            }
            node = far || tree.isLeaf(node) ? PointTree.after(node) : 2 * node;
        }
        return Arrays.copyOf(found, count);
    }
}
