package batten.data;

import java.util.Arrays;
import java.util.Objects;

/** Triangles on shared vertices, each with a unit normal. Seen from outside, a triangle's corners run anticlockwise. */
public final class Mesh {
    private final Points vertices;
    private final Points normals;
    private final int[] corners;

    private Mesh(Points vertices, Points normals, int[] corners) {
        if (vertices.dimension() != 3 || normals.dimension() != 3 || normals.size() != vertices.size()) {
            throw new IllegalArgumentException("A mesh needs 3D vertices, and a normal for each.");
        }
        if (corners.length % 3 != 0 || !areBelow(corners, vertices.size())) {
            throw new IllegalArgumentException("Each triangle needs three of the vertices.");
        }
        this.vertices = vertices;
        this.normals = normals;
        this.corners = corners;
    }

    private static boolean areBelow(int[] indices, int count) {
        for (int index : indices) {
            if (index < 0 || index >= count) {
                return false;
            }
        }
        return true;
    }

    /** The corners are indices of vertices, three for each triangle. */
    public static Mesh of(Points vertices, Points normals, int[] corners) {
        return new Mesh(vertices, normals, corners.clone());
    }

    public Points vertices() {
        return vertices;
    }

    public Points normals() {
        return normals;
    }

    public int triangles() {
        return corners.length / 3;
    }

    /** The vertex at corner 0, 1 or 2 of a triangle. */
    public int corner(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Mesh that
                && vertices.equals(that.vertices)
                && normals.equals(that.normals)
                && Arrays.equals(corners, that.corners);
    }

    @Override
    public int hashCode() {
        return Objects.hash(vertices, normals, Arrays.hashCode(corners));
    }
}
