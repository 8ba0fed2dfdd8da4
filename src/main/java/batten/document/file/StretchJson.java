package batten.document.file;

import batten.data.Contour;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** The keys of a saved contour that hold its points' own tolerances. */
final class StretchJson {
    private StretchJson() {}

    static void write(JsonGenerator json, Contour contour) throws IOException {}

    static Contour read(Value saved, Contour contour) {
        return contour;
    }
}
