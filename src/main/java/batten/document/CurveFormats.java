package batten.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import batten.data.Decimals;
import batten.fit.Fit;
import batten.fit.Highlight;
import batten.fit.Step;
import batten.fit.loft.LoftMethods;
import batten.io.SvgOutline;
import batten.spline.Curve;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** How fitted curves are written. */
final class CurveFormats {
    /** A format that cannot hold a curve exactly stays within this share of the tolerance. */
    private static final double SHARE_OF_TOLERANCE = 0.01;

    /** Stands in for the tolerance where none was asked for, as a share of the diagonal. */
    private static final double STANDARD_TOLERANCE = 0.001;

    private CurveFormats() {}

    static void json(JsonGenerator json, Fit<Curve> fit) throws IOException {
        json.writeArrayFieldStart("curves");
        for (Step<Curve> step : fit.lastSteps()) {
            Curve curve = step.model();
            json.writeStartObject();
            json.writeNumberField("degree", curve.degree());
            json.writeFieldName("knots");
            ResultJson.numbers(json, curve.knots().toArray());
            json.writeFieldName("controlPoints");
            ResultJson.nested(json, curve.controlPoints(), curve.size(), curve.dimension());
            if (curve.isRational()) {
                json.writeFieldName("weights");
                ResultJson.numbers(json, curve.weights());
            }
            json.writeBooleanField("closed", curve.isClosed());
            if (fit.method().equals(LoftMethods.INTERPOLATE.name())) {
                json.writeFieldName("parameters");
                ResultJson.numbers(
                        json,
                        step.highlight(Highlight.Kind.PARAMETERS)
                                .orElseThrow()
                                .places()
                                .toArray());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static List<String> svg(Fit<Curve> fit, String name, OutputStream out) throws IOException {
        List<Curve> curves = fit.models();
        double slack = SHARE_OF_TOLERANCE
                * fit.tolerance()
                        .orElseGet(() ->
                                STANDARD_TOLERANCE * SvgOutline.bounds(curves).diagonal());
        out.write(SvgOutline.of(name, curves, slack).getBytes(UTF_8));
        List<String> notes = new ArrayList<>();
        if (curves.stream().anyMatch(Curve::isRational)) {
            notes.add("SVG has no weights, so it holds cubics within " + Decimals.brief(slack) + " of the curve.");
        } else if (curves.stream().anyMatch(curve -> curve.degree() > 3)) {
            notes.add(
                    "SVG has no degree above 3, so it holds cubics within " + Decimals.brief(slack) + " of the curve.");
        }
        if (curves.stream().anyMatch(curve -> curve.dimension() > 2)) {
            notes.add("SVG is flat, so it holds the curve's xy view; the JSON keeps z.");
        }
        return notes;
    }
}
