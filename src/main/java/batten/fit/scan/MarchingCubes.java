package batten.fit.scan;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The surface between the positive values of a grid and the rest, after Lorensen and Cline, "Marching Cubes". It is
 * closed, manifold and outward for any values: zero counts as outside, and so do the grid's walls.
 *
 * <p>There is no table of cases. Each face of a cube joins its crossings in pairs, going by its own four values alone, so
 * the two cubes that share it agree. Where it has four crossings, the sign at the saddle of the bilinear interpolant
 * decides (Nielson and Hamann's asymptotic decider). The pairs link up into loops, and each loop is filled.
 *
 * <p>Bit a of a corner's number says whether it is on the high side along axis a. Edge {@code 8a + c} runs along axis a
 * from corner c.
 */
final class MarchingCubes {
    /** A vertex stays this share of its edge away from the ends, so that vertices are distinct even as floats. */
    static final double CLEARANCE = 0.01;

    private static final int EDGES = 24;

    /** The corners of each face, anticlockwise as seen from outside the cube. */
    private static final int[][] FACES = faces();

    private final double[][] lines;
    private final int depth;
    private final Triangles mesh = new Triangles();
    /** Of the two layers at hand: their values, and the vertex on each edge that starts in them, or -1. */
    private final double[][] values = new double[2][];

    private final int[][] vertices = new int[2][];
    private final int[] cube = new int[3];
    private final double[] corners = new double[8];
    /** For each edge of the cube, the next on its loop, or -1; and the face that leads there. */
    private final int[] next = new int[EDGES];

    private final int[] via = new int[EDGES];
    private final int[] loop = new int[12];

    private MarchingCubes(double[][] lines) {
        this.lines = lines;
        depth = lines[2].length;
        Arrays.setAll(vertices, layer -> new int[3 * lines[1].length * depth]);
        Arrays.fill(next, -1);
    }

    /**
     * Holds two layers of the grid at a time.
     *
     * @param lines the ascending coordinates of the grid along each axis
     * @param layers the values, as [y][z], at one x; they may be changed
     */
    static Triangles extract(double[][] lines, IntFunction<double[]> layers) {
        MarchingCubes cubes = new MarchingCubes(lines);
        for (int x = 0; x < lines[0].length; x++) {
            cubes.advance(x, layers.apply(x));
            for (int y = 0; x > 0 && y < lines[1].length - 1; y++) {
                cubes.marchAlongZ(x - 1, y);
            }
        }
        return cubes.mesh;
    }

    private void advance(int x, double[] layer) {
        for (int y = 0; y < lines[1].length; y++) {
            boolean wall = x == 0 || x == lines[0].length - 1 || y == 0 || y == lines[1].length - 1;
            for (int at = y * depth; at < (y + 1) * depth; at += wall ? 1 : depth - 1) {
                layer[at] = Math.min(layer[at], 0);
            }
        }
        values[0] = values[1];
        values[1] = layer;
        int[] spare = vertices[0];
        vertices[0] = vertices[1];
        vertices[1] = spare;
        Arrays.fill(spare, -1);
    }

    private void marchAlongZ(int x, int y) {
        cube[0] = x;
        cube[1] = y;
        int below = 0;
        for (int z = 0; z < depth - 1; z++) {
            int at = y * depth + z + 1;
            int above = inside(values[0][at])
                    + inside(values[1][at])
                    + inside(values[0][at + depth])
                    + inside(values[1][at + depth]);
            if ((below + above) % 8 != 0) {
                cube[2] = z;
                cut();
            }
            below = above;
        }
    }

    private void cut() {
        for (int corner = 0; corner < 8; corner++) {
            corners[corner] = values[corner & 1][indexOf(corner)];
        }
        for (int face = 0; face < FACES.length; face++) {
            link(face);
        }
        for (int start = 0; start < EDGES; start++) {
            if (next[start] >= 0) {
                follow(start);
            }
        }
    }

    /** Links each edge where a walk round the face goes inside to one where it comes out. */
    private void link(int face) {
        int[] ring = FACES[face];
        for (int k = 0; k < 4; k++) {
            if (corners[ring[k]] <= 0 && corners[ring[(k + 1) & 3]] > 0) {
                int exit = k + 1;
                while (corners[ring[(exit + 1) & 3]] > 0) {
                    exit++;
                }
                double insides = corners[ring[(k + 1) & 3]] * corners[ring[(k + 3) & 3]];
                boolean bridged = exit == k + 1 && insides > corners[ring[k]] * corners[ring[(k + 2) & 3]];
                next[edgeOf(ring, k)] = edgeOf(ring, bridged ? k + 3 : exit);
                via[edgeOf(ring, k)] = face;
            }
        }
    }

    private void follow(int start) {
        int length = 0;
        int faces = 0;
        for (int edge = start; next[edge] >= 0; ) {
            loop[length++] = vertexOn(edge);
            faces |= 1 << via[edge];
            int following = next[edge];
            next[edge] = -1;
            edge = following;
        }
        // If a loop crosses a face twice, a chord could lie in that face, where the next cube might draw it too.
        if (Integer.bitCount(faces) < length) {
            fillFromCentre(length);
        } else {
            fillByShortestChords(length);
        }
    }

    private void fillFromCentre(int length) {
        double[] centre = new double[3];
        for (int k = 0; k < length; k++) {
            Triples.add(centre, 0, 1.0 / length, mesh.vertex(loop[k]), 0);
        }
        int hub = mesh.addVertex(centre);
        for (int k = 0; k < length; k++) {
            mesh.add(hub, loop[k], loop[(k + 1) % length]);
        }
    }

    private void fillByShortestChords(int length) {
        for (int left = length; left > 3; left--) {
            int ear = 0;
            double shortest = Double.POSITIVE_INFINITY;
            for (int k = 0; k < left; k++) {
                double chord = mesh.distance(loop[(k + left - 1) % left], loop[(k + 1) % left]);
                ear = chord < shortest ? k : ear;
                shortest = Math.min(shortest, chord);
            }
            mesh.add(loop[(ear + left - 1) % left], loop[ear], loop[(ear + 1) % left]);
            System.arraycopy(loop, ear + 1, loop, ear, left - ear - 1);
        }
        mesh.add(loop[0], loop[1], loop[2]);
    }

    private int vertexOn(int edge) {
        int axis = edge / 8;
        int corner = edge % 8;
        int[] known = vertices[corner & 1];
        int slot = 3 * indexOf(corner) + axis;
        if (known[slot] < 0) {
            double[] place = new double[3];
            for (int a = 0; a < 3; a++) {
                place[a] = lines[a][cube[a] + ((corner >> a) & 1)];
            }
            double share = corners[corner] / (corners[corner] - corners[corner | (1 << axis)]);
            place[axis] +=
                    Math.min(Math.max(share, CLEARANCE), 1 - CLEARANCE) * (lines[axis][cube[axis] + 1] - place[axis]);
            known[slot] = mesh.addVertex(place);
        }
        return known[slot];
    }

    /** Where a corner of the cube is in its layer. */
    private int indexOf(int corner) {
        return (cube[1] + ((corner >> 1) & 1)) * depth + cube[2] + (corner >> 2);
    }

    private static int inside(double value) {
        return value > 0 ? 1 : 0;
    }

    /** The edge from corner k of a face to the next. */
    private static int edgeOf(int[] ring, int k) {
        int from = ring[k & 3];
        int to = ring[(k + 1) & 3];
        return 8 * Integer.numberOfTrailingZeros(from ^ to) + (from & to);
    }

    private static int[][] faces() {
        int[][] faces = new int[6][];
        for (int axis = 0; axis < 3; axis++) {
            int high = 1 << axis;
            int u = 1 << ((axis + 1) % 3);
            int v = 1 << ((axis + 2) % 3);
            faces[2 * axis] = new int[] {0, v, u + v, u};
            faces[2 * axis + 1] = new int[] {high, high + u, high + u + v, high + v};
        }
        return faces;
    }
}
