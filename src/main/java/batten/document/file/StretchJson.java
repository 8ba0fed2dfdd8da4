package batten.document.file;

import batten.data.Contour;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The keys of a saved contour that hold its points' own tolerances. */
final class StretchJson {
    private record Stretch(int first, int last, double tolerance) {}

    private StretchJson() {}

    static void write(JsonGenerator json, Contour contour) throws IOException {
        List<Stretch> stretches = new ArrayList<>();
        for (int i : contour.markedPoints()) {
            OptionalDouble own = contour.tolerance(i);
            if (own.isPresent()) {
                boolean goesOn = i > 0 && own.equals(contour.tolerance(i - 1));
                int first = goesOn ? stretches.remove(stretches.size() - 1).first() : i;
                stretches.add(new Stretch(first, i, own.getAsDouble()));
            }
        }
        if (!stretches.isEmpty()) {
            Spelling.objects(json, "stretches", stretches, (out, stretch) -> {
                out.writeNumberField("first", stretch.first());
                out.writeNumberField("last", stretch.last());
                out.writeNumberField("tolerance", stretch.tolerance());
            });
        }
    }

    static Contour read(Value saved, Contour contour) {
        Contour marked = contour;
        for (Value stretch : saved.all("stretches", item -> item)) {
            int first = stretch.get("first").whole();
            int last = stretch.get("last").whole();
            Value.require(
                    0 <= first && first <= last && last < contour.size(),
                    "one of the \"stretches\" is not on its contour");
            marked = marked.withTolerance(
                    IntStream.rangeClosed(first, last).boxed().toList(),
                    OptionalDouble.of(stretch.get("tolerance").number()));
        }
        return marked;
    }
}
