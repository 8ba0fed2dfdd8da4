package batten.document;

import batten.fit.loft.Loft;
import batten.scene.space.SpacePicture;
import batten.spline.Surface;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/** How a lofted surface is written. */
public final class LoftFormats {
    public static final Exports<Loft> EXPORTS = SurfaceFormats.added(
                    Exports.<Loft>json(LoftFormats::json), Loft::surface)
            .and("png", (fit, plate, out) -> {
                out.write(SpacePicture.png(SurfaceScene.of(fit.models().get(0)).build()));
                return List.of();
            });

    private LoftFormats() {}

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
