package batten.fit.scan;

import batten.data.Mesh;
import batten.data.Points;
import batten.data.UnitBox;
import batten.linalg.Vectors;
import java.util.Arrays;

/** The true distance from each of some points to the nearest triangle of a mesh, and the foot there. */
public final class Deviations {
    private final double[] distances;
    private final Points feet;

    private Deviations(double[] distances, Points feet) {
        this.distances = distances;
        this.feet = feet;
    }

    /** Measures at least one point. If the mesh has no triangles, every foot is the centre of the points' box. */
    public static Deviations of(Points points, Mesh mesh) {
        UnitBox box = new UnitBox(points.bounds());
        double[] places = box.toBox(points.toArray());
        double[] feet;
        if (mesh.triangles() == 0) {
            double[] centre = new double[3];
            Arrays.setAll(centre, points.bounds()::centre);
            feet = Triples.generate(points.size(), i -> box.toBox(centre));
        } else {
            TriangleTree tree = new TriangleTree(mesh, box.toBox(mesh.vertices().toArray()));
            feet = Triples.generate(points.size(), i -> tree.footOf(Triples.get(places, i)));
        }
        double[] distances = new double[points.size()];
        Arrays.setAll(distances, i -> box.scale() * Triples.distance(places, i, feet, i));
        return new Deviations(distances, Points.of(3, box.toData(feet)));
    }

    public double distance(int point) {
        return distances[point];
    }

    public double[] distances() {
        return distances.clone();
    }

    /** For each point, the nearest place on the mesh. */
    public Points feet() {
        return feet;
    }

    /** The index of the farthest point. */
    public int worst() {
        int worst = 0;
        for (int i = 1; i < distances.length; i++) {
            worst = distances[i] > distances[worst] ? i : worst;
        }
        return worst;
    }

    public double max() {
        return distances[worst()];
    }

    public double rms() {
        double max = max();
        double[] shares =
                Arrays.stream(distances).map(d -> max > 0 ? d / max : 0).toArray();
        return max * Vectors.norm(shares) / Math.sqrt(shares.length);
    }
}
