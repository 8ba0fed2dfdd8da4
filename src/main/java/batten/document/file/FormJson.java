package batten.document.file;

import batten.document.curve.Axis;
import batten.document.curve.Form;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;

/** The keys of a saved document that hold its {@link Form}. */
final class FormJson {
    private FormJson() {}

    static void write(JsonGenerator json, Form form) throws IOException {
        Spelling.object(json, "form", Optional.of(form).filter(any -> !any.equals(Form.FLAT)), FormJson::keys);
    }

    private static void keys(JsonGenerator json, Form form) throws IOException {
        json.writeStringField("axis", Spelling.of(form.axis().direction()));
        json.writeNumberField("at", form.axis().at());
        json.writeBooleanField("mirrored", form.mirrored());
        json.writeStringField("sweep", Spelling.of(form.sweep()));
        json.writeNumberField("depth", form.depth());
    }

    static Form read(Value file) {
        return file.find("form")
                .map(saved -> new Form(
                        new Axis(
                                saved.get("axis").oneOf(Axis.Direction.class),
                                saved.get("at").number()),
                        saved.get("mirrored").flag(),
                        saved.get("sweep").oneOf(Form.Sweep.class),
                        saved.get("depth").number()))
                .orElse(Form.FLAT);
    }
}
