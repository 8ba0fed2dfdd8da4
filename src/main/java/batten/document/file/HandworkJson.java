package batten.document.file;

import batten.document.curve.Handwork;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** The keys of a saved document that hold its {@link Handwork}. */
final class HandworkJson {
    private HandworkJson() {}

    static void write(JsonGenerator json, Handwork handwork) throws IOException {}

    static Handwork read(Value contour, int dimension) {
        return Handwork.NONE;
    }
}
