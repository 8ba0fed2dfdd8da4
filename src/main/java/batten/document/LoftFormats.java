package batten.document;

import batten.data.Mesh;
import batten.data.Points;
import batten.fit.Fit;
import batten.fit.loft.Loft;
import batten.io.Obj;
import batten.io.Ply;
import batten.io.Stl;
import batten.scene.Tessellation;
import batten.scene.space.AxisBox;
import batten.scene.space.Camera;
import batten.scene.space.Range;
import batten.scene.space.Segments;
import batten.scene.space.Shape;
import batten.scene.space.SpaceInk;
import batten.scene.space.SpacePicture;
import batten.scene.space.Tint;
import batten.scene.space.Vec3;
import batten.spline.Curve;
import batten.spline.Surface;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How a lofted surface is written. */
public final class LoftFormats {
    public static final Exports<Loft> EXPORTS = Exports.<Loft>json(LoftFormats::json)
            .and("stl", (fit, name, out) -> Stl.write(meshOf(fit), out))
            .and("obj", (fit, name, out) -> {
                Obj.write(meshOf(fit), out);
                return List.of();
            })
            .and("ply", (fit, name, out) -> {
                Ply.write(meshOf(fit), out);
                return List.of();
            })
            .and("png", (fit, name, out) -> {
                out.write(picture(fit.models().get(0), meshOf(fit)));
                return List.of();
            });

    /** The room around the surface, as a share of its diagonal. */
    private static final double ROOM = 0.02;

    private LoftFormats() {}

    private static Mesh meshOf(Fit<Loft> fit) {
        return new Tessellation(fit.models().get(0).surface(), Tessellation.FINE).mesh();
    }

    /** The shaded surface with the points and the curve through each row. */
    private static byte[] picture(Loft loft, Mesh mesh) {
        List<Range> axes = IntStream.range(0, 3)
                .mapToObj(axis -> Range.of(
                                "xyz".substring(axis, axis + 1), mesh.vertices().column(axis))
                        .padded(ROOM * mesh.vertices().bounds().diagonal()))
                .toList();
        AxisBox box = AxisBox.equal(axes.get(0), axes.get(1), axes.get(2), false);
        Staging staging = new Staging(box, SpaceDisplay.SCAN);
        staging.add(new Shape.Surface(box, mesh, Tint.of(SpaceInk.CLAY)));
        Segments rows = new Segments();
        double[] vs = Tessellation.lattice(loft.surface().knotsV(), Tessellation.FINE);
        for (double u : loft.parametersU()) {
            Curve row = loft.surface().curveAtU(u);
            Points line = Points.of(3, Arrays.stream(vs).mapToObj(row::point).toList());
            IntStream.range(1, line.size()).forEach(i -> rows.add(Vec3.of(line, i - 1), Vec3.of(line, i)));
        }
        staging.addLines(rows.ends(), SpaceInk.ETCHING, 1);
        Points points = loft.grid().points();
        staging.addPoints(points, IntStream.range(0, points.size()).toArray());
        return SpacePicture.png(staging.scene("", Camera.OBLIQUE.facing(135, 15)));
    }

    private static void json(JsonGenerator json, List<Loft> lofts) throws IOException {
        Loft loft = lofts.get(0);
        Surface surface = loft.surface();
        json.writeObjectFieldStart("surface");
        json.writeFieldName("degrees");
        json.writeArray(new int[] {surface.knotsU().degree(), surface.knotsV().degree()}, 0, 2);
        pair(json, "knots", surface.knotsU().toArray(), surface.knotsV().toArray());
        json.writeFieldName("controlPoints");
        ResultJson.nested(json, surface.controlPoints(), surface.rows(), surface.columns(), 3);
        if (surface.isRational()) {
            json.writeFieldName("weights");
            ResultJson.nested(json, surface.weights(), surface.rows(), surface.columns());
        }
        pair(json, "parameters", loft.parametersU(), loft.parametersV());
        json.writeEndObject();
    }

    private static void pair(JsonGenerator json, String key, double[] acrossRows, double[] alongRows)
            throws IOException {
        json.writeArrayFieldStart(key);
        ResultJson.numbers(json, acrossRows);
        ResultJson.numbers(json, alongRows);
        json.writeEndArray();
    }
}
