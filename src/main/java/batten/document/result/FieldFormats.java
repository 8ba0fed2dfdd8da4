package batten.document.result;

import batten.data.BadInputException;
import batten.document.space.FieldScene;
import batten.io.Survey;
import batten.scene.space.SpacePicture;
import batten.spline.Hypervolume;
import batten.spline.KnotVector;
import batten.spline.Surface;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How a fitted field is written. */
public final class FieldFormats {
    private FieldFormats() {}

    /** JSON and PNG, and with two inputs all that a surface can become. */
    public static Exports<Hypervolume> exports(Survey fitted) {
        Exports<Hypervolume> json = Exports.<Hypervolume>json(
                        fit -> keys -> json(keys, fit.models().get(0)))
                .in(fitted.unit());
        int inputs = fitted.data().sites().dimension();
        Exports<Hypervolume> shapes = inputs == 2
                ? SurfaceFormats.added(json, FieldFormats::graph)
                : json.noMoreBecause("only a field of two inputs is a surface, and this has " + inputs);
        Exports<Hypervolume> noted = fitted.data().values().dimension() == 1
                ? shapes
                : shapes.noting("The surface is that of the first value; the JSON keeps them all.");
        return noted.and("png", (fit, plate, out) -> picture(fit.models().get(0), fitted, out));
    }

    private static List<String> picture(Hypervolume model, Survey survey, OutputStream out) throws IOException {
        out.write(SpacePicture.png(
                new FieldScene(model, survey.data()).names(survey.columns()).build()));
        return model.inputs() > 2 || model.values() > 1
                ? List.of("The picture shows the first value over the first inputs"
                        + (model.inputs() > 2 ? ", with the others at the middle of their ranges." : "."))
                : List.of();
    }

    /**
     * The first value as a height over the two inputs. It is exact, since control points at the Greville abscissae make
     * x and y linear. The parameters run from 0 to 1, because CAD's tolerances on them are absolute.
     */
    public static Surface graph(Hypervolume field) {
        KnotVector x = field.knots().get(0);
        KnotVector y = field.knots().get(1);
        if (x.degree() < 1 || y.degree() < 1) {
            throw new BadInputException("A field of order 1 is made of steps, and no surface; write .json instead.");
        }
        double[] points = IntStream.range(0, field.size())
                .mapToObj(i ->
                        DoubleStream.of(x.greville(i / y.size()), y.greville(i % y.size()), field.controlPoint(i)[0]))
                .flatMapToDouble(point -> point)
                .toArray();
        return Surface.of(normalised(x), normalised(y), points);
    }

    private static KnotVector normalised(KnotVector knots) {
        return KnotVector.of(
                knots.degree(),
                Arrays.stream(knots.toArray())
                        .map(t -> (t - knots.start()) / (knots.end() - knots.start()))
                        .toArray());
    }

    static void json(JsonGenerator json, Hypervolume model) throws IOException {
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
