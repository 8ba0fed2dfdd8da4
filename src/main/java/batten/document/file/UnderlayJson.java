package batten.document.file;

import batten.document.curve.Underlay;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;

/** The keys of a saved document that hold its {@link Underlay}. */
final class UnderlayJson {
    private UnderlayJson() {}

    static void write(JsonGenerator json, Optional<Underlay> underlay) throws IOException {}

    static Optional<Underlay> read(Value file) {
        return Optional.empty();
    }
}
