package batten.document.compare;

import batten.document.result.ResultJson;
import batten.fit.projection.Projection;
import batten.fit.projection.Projector;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** The keys of the result JSON for comparisons, sweeps and projections. A figure that is not finite is null. */
public final class CompareJson {
    private CompareJson() {}

    public static void write(Comparison<?> comparison, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("comparison");
        for (Comparison.Row<?> row : comparison.rows()) {
            json.writeStartObject();
            json.writeStringField("name", row.name());
            if (row.result().isPresent()) {
                ResultJson.report(json, row.result().get().fit());
                write(row.result().get().figures(), comparison.extentName(), json);
            } else {
                json.writeStringField("refusal", row.refusal());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void write(Figures figures, String extentName, JsonGenerator json) throws IOException {
        number(json, extentName.toLowerCase(Locale.ROOT), figures.extent());
        number(json, "bendingEnergy", figures.bendingEnergy());
        number(json, "peakCurvature", figures.peakCurvature());
        count(json, "inflections", figures.inflections());
        count(json, "selfIntersections", figures.selfIntersections());
        number(json, "conditionNumber", figures.conditionNumber());
    }

    public static void write(Sweep sweep, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("sweep");
        for (Sweep.Run run : sweep.runs()) {
            json.writeStartObject();
            json.writeStringField("name", run.name());
            json.writeNumberField("value", run.value());
            if (run.fit().isPresent()) {
                ResultJson.report(json, run.fit().get());
            } else {
                json.writeStringField("refusal", run.refusal());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Into the object that is open. */
    public static void write(Projector method, Projection found, JsonGenerator json) throws IOException {
        json.writeStringField("method", method.label());
        json.writeNumberField("t", found.t());
        json.writeFieldName("point");
        ResultJson.numbers(json, found.point());
        json.writeNumberField("distance", found.distance());
        json.writeNumberField("iterations", found.iterations().size());
        json.writeBooleanField("converged", found.converged());
    }

    /** An {@link IterationTable}, as an object for each row, with null where a method fails. */
    public static void writeIterations(Sheet table, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("iterationTable");
        for (List<Object> row : table.rows()) {
            json.writeStartObject();
            for (int column = 0; column < row.size(); column++) {
                String key = table.headings().get(column).toLowerCase(Locale.ROOT);
                json.writeObjectField(key, row.get(column) instanceof Number number ? number : null);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void number(JsonGenerator json, String key, double value) throws IOException {
        json.writeObjectField(key, Double.isFinite(value) ? value : null);
    }

    private static void count(JsonGenerator json, String key, OptionalInt value) throws IOException {
        json.writeObjectField(key, value.isPresent() ? value.getAsInt() : null);
    }
}
