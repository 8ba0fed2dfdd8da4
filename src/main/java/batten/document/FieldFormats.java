package batten.document;

import batten.io.Survey;
import batten.scene.space.SpacePicture;
import batten.spline.Hypervolume;
import batten.spline.KnotVector;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** How a fitted field is written. */
public final class FieldFormats {
    private FieldFormats() {}

    /** JSON and PNG. The picture shows the data too, which is asked for only when one is written. */
    public static Exports<Hypervolume> exports(Supplier<Survey> fitted) {
        return Exports.<Hypervolume>json(FieldFormats::json).and("png", (fit, name, out) -> {
            Survey survey = fitted.get();
            Hypervolume model = fit.models().get(0);
            out.write(SpacePicture.png(
                    new FieldScene(model, survey.data()).names(survey.columns()).build()));
            return model.inputs() > 2 || model.values() > 1
                    ? List.of("The picture shows the first value over the first inputs"
                            + (model.inputs() > 2 ? ", with the others at the middle of their ranges." : "."))
                    : List.of();
        });
    }

    static void json(JsonGenerator json, List<Hypervolume> models) throws IOException {
        Hypervolume model = models.get(0);
        int[] degrees = model.knots().stream().mapToInt(KnotVector::degree).toArray();
        json.writeObjectFieldStart("field");
        json.writeFieldName("degrees");
        json.writeArray(degrees, 0, degrees.length);
        json.writeArrayFieldStart("knots");
        for (KnotVector knots : model.knots()) {
            ResultJson.numbers(json, knots.toArray());
        }
        json.writeEndArray();
        json.writeFieldName("coefficients");
        IntStream lengths =
                IntStream.concat(model.knots().stream().mapToInt(KnotVector::size), IntStream.of(model.values()));
        ResultJson.nested(json, model.coefficients(), lengths.toArray());
        json.writeEndObject();
    }
}
