package batten.document.file;

import batten.document.curve.Handwork;
import batten.document.result.ResultJson;
import batten.spline.Curve;
import batten.spline.KnotVector;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** The key of a saved contour that holds its {@link Handwork}. */
final class HandworkJson {
    private HandworkJson() {}

    static void write(JsonGenerator json, Handwork handwork) throws IOException {
        Spelling.object(json, "held", handwork.curve(), ResultJson::curve);
    }

    static Handwork read(Value contour, int dimension) {
        return new Handwork(contour.find("held").map(saved -> curve(saved, dimension)));
    }

    /** As {@link ResultJson#curve} writes it. */
    static Curve curve(Value saved, int dimension) {
        KnotVector knots =
                KnotVector.of(saved.get("degree").whole(), saved.get("knots").numbers());
        Curve plain = Curve.of(knots, dimension, saved.get("controlPoints").numbers());
        Curve curve = saved.get("closed").flag() ? plain.asClosed() : plain;
        return saved.find("weights").map(Value::numbers).map(curve::withWeights).orElse(curve);
    }
}
