package batten.document;

import batten.data.BadInputException;
import batten.data.Mesh;
import batten.fit.Fit;
import batten.io.FileNames;
import batten.io.Obj;
import batten.io.OutputFile;
import batten.io.Ply;
import batten.io.Stl;
import batten.spline.Curve;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The files that one kind of result can become, by extension. Every kind has the result JSON. */
public final class Exports<M> {
    /** Writes one format, and returns what the user should know about it, a sentence each. */
    public interface Format<M> {
        List<String> write(Fit<M> fit, String name, OutputStream out) throws IOException;
    }

    /** Writes the keys of the result JSON that hold the models. */
    public interface ModelKeys<M> {
        void write(JsonGenerator json, List<M> models) throws IOException;
    }

    public static final Exports<Curve> CURVES =
            Exports.<Curve>withKeys(fit -> json -> CurveFormats.json(json, fit)).and("svg", CurveFormats::svg);

    private final Function<Fit<M>, ResultJson.Keys> modelKeys;
    private final Map<String, Format<M>> formats = new LinkedHashMap<>();

    private Exports(Function<Fit<M>, ResultJson.Keys> modelKeys) {
        this.modelKeys = modelKeys;
    }

    /** With JSON as the only format. */
    public static <M> Exports<M> json(ModelKeys<M> modelKeys) {
        return withKeys(fit -> json -> modelKeys.write(json, fit.models()));
    }

    private static <M> Exports<M> withKeys(Function<Fit<M>, ResultJson.Keys> modelKeys) {
        Exports<M> bare = new Exports<>(modelKeys);
        return bare.and("json", (fit, name, out) -> {
            bare.writeJson(fit, out);
            return List.of();
        });
    }

    /** With one more format. */
    public Exports<M> and(String extension, Format<M> format) {
        Exports<M> more = new Exports<>(modelKeys);
        more.formats.putAll(formats);
        more.formats.put(extension, format);
        return more;
    }

    /** With STL, OBJ and PLY too. */
    Exports<M> andMesh(Function<Fit<M>, Mesh> meshOf) {
        return and("stl", (fit, name, out) -> Stl.write(meshOf.apply(fit), out))
                .and("obj", (fit, name, out) -> {
                    Obj.write(meshOf.apply(fit), out);
                    return List.of();
                })
                .and("ply", (fit, name, out) -> {
                    Ply.write(meshOf.apply(fit), out);
                    return List.of();
                });
    }

    /** In lower case, without dots. */
    public List<String> extensions() {
        return List.copyOf(formats.keySet());
    }

    /** Refuses what {@link #write} would, so that no fit is made in vain. */
    public void check(Path target, Optional<Path> input) {
        OutputFile.check(target, input);
        formatOf(target);
    }

    /**
     * Writes the file whole or not at all, and never over the input.
     *
     * @param name the title, for formats that have one
     * @return what the user should know, a sentence each
     * @throws BadInputException if the extension is unknown or the file cannot be written
     */
    public List<String> write(Fit<M> fit, String name, Path target, Optional<Path> input) {
        check(target, input);
        return OutputFile.write(target, out -> formatOf(target).write(fit, name, out));
    }

    public void writeJson(Fit<M> fit, OutputStream out) throws IOException {
        ResultJson.write(out, json -> {
            modelKeys.apply(fit).write(json);
            json.writeObjectFieldStart("report");
            ResultJson.report(json, fit);
            json.writeEndObject();
        });
    }

    private Format<M> formatOf(Path target) {
        Format<M> format = formats.get(FileNames.extension(String.valueOf(target.getFileName())));
        if (format == null) {
            throw new BadInputException(
                    "Cannot write " + target + ": its name must end in ." + String.join(" or .", extensions()) + ".");
        }
        return format;
    }
}
