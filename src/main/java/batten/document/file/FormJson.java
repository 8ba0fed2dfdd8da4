package batten.document.file;

import batten.document.curve.Form;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** The keys of a saved document that hold its {@link Form}. */
final class FormJson {
    private FormJson() {}

    static void write(JsonGenerator json, Form form) throws IOException {}

    static Form read(Value file) {
        return Form.FLAT;
    }
}
