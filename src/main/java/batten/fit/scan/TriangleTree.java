package batten.fit.scan;

import batten.data.Mesh;
import batten.linalg.Vectors;
import java.util.Arrays;

/** Finds the nearest place on a mesh, exactly. It is quick if the triangles are of about one size, as marching cubes' are. */
final class TriangleTree {
    private final Mesh mesh;
    private final double[] vertices;
    private final PointTree centres;
    private final double[] radii;
    private final double largestRadius;

    /** The mesh needs a triangle. {@code vertices} stand in for its own. */
    TriangleTree(Mesh mesh, double[] vertices) {
        this.mesh = mesh;
        this.vertices = vertices;
        double[] middles = new double[3 * mesh.triangles()];
        radii = new double[mesh.triangles()];
        Arrays.parallelSetAll(radii, t -> enclose(t, middles));
        centres = new PointTree(middles);
        largestRadius = Arrays.stream(radii).max().orElseThrow();
    }

    double[] footOf(double[] place) {
        Search search = new Search(place);
        centres.search(place, 0, search);
        return search.foot;
    }

    /** Writes a triangle's centre, and returns the radius of the ball there that holds it. */
    private double enclose(int triangle, double[] middles) {
        for (int k = 0; k < 3; k++) {
            Triples.add(middles, triangle, 1.0 / 3, vertices, mesh.corner(triangle, k));
        }
        double radius = 0;
        for (int k = 0; k < 3; k++) {
            radius = Math.max(radius, Triples.distance(middles, triangle, vertices, mesh.corner(triangle, k)));
        }
        return radius;
    }

    private final class Search implements PointTree.Visitor {
        private final double[] place;
        private final double[] foot = new double[3];
        private final double[] candidate = new double[3];
        private double distance = Double.POSITIVE_INFINITY;

        Search(double[] place) {
            this.place = place;
        }

        @Override
        public double squaredReach() {
            return (distance + largestRadius) * (distance + largestRadius);
        }

        @Override
        public void visit(int triangle, double squaredDistance) {
            double reach = distance + radii[triangle];
            if (squaredDistance < reach * reach) {
                measure(3 * mesh.corner(triangle, 0), 3 * mesh.corner(triangle, 1), 3 * mesh.corner(triangle, 2));
            }
        }

        /** Projects onto the plane a + u (b - a) + v (c - a). Outside the triangle, the foot is on an edge that faces there. */
        private void measure(int a, int b, int c) {
            double uu = product(vertices, b, b, a);
            double uv = product(vertices, b, c, a);
            double vv = product(vertices, c, c, a);
            double pu = product(place, 0, b, a);
            double pv = product(place, 0, c, a);
            double determinant = uu * vv - uv * uv;
            boolean sliver = determinant <= 1e-12 * uu * vv;
            double u = sliver ? -1 : (pu * vv - pv * uv) / determinant;
            double v = sliver ? -1 : (pv * uu - pu * uv) / determinant;
            if (u >= 0 && v >= 0 && u + v <= 1) {
                offer(a, b, u, c, v);
            }
            if (v < 0) {
                offerEdge(a, b);
            }
            if (u < 0) {
                offerEdge(a, c);
            }
            if (sliver || u + v > 1) {
                offerEdge(b, c);
            }
        }

        /** (p - origin) · (q - origin), where p is in {@code points} and the others are vertices. */
        private double product(double[] points, int p, int q, int origin) {
            return (points[p] - vertices[origin]) * (vertices[q] - vertices[origin])
                    + (points[p + 1] - vertices[origin + 1]) * (vertices[q + 1] - vertices[origin + 1])
                    + (points[p + 2] - vertices[origin + 2]) * (vertices[q + 2] - vertices[origin + 2]);
        }

        private void offerEdge(int from, int to) {
            offer(from, to, Vectors.shareAlongSegment(place, 0, vertices, from, to, 3), from, 0);
        }

        private void offer(int a, int b, double u, int c, double v) {
            for (int axis = 0; axis < 3; axis++) {
                double origin = vertices[a + axis];
                candidate[axis] = origin + u * (vertices[b + axis] - origin) + v * (vertices[c + axis] - origin);
            }
            double squared = Vectors.squaredDistance(candidate, 0, place, 0, 3);
            if (squared < distance * distance) {
                distance = Math.sqrt(squared);
                System.arraycopy(candidate, 0, foot, 0, 3);
            }
        }
    }
}
