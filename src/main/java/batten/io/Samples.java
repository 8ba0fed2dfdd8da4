package batten.io;

import batten.data.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The built-in outlines. They are drawn for Batten and kept as plain tables among its resources. */
public final class Samples {
    /** The name is what follows {@code sample:}; the description is one line. */
    public record Sample(String name, String title, String description) {
        public Drawing read() {
            return read(ReadOptions.STANDARD);
        }

        Drawing read(ReadOptions options) {
            Drawing drawing = PointFiles.read(source(), options);
            return new Drawing(title, drawing.contours(), List.of());
        }

        public Source source() {
            try (InputStream in = Samples.class.getResourceAsStream("/batten/samples/" + name + ".csv")) {
                return Source.of(PREFIX + name, Objects.requireNonNull(in, name));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    public static final String PREFIX = "sample:";

    public static final List<Sample> ALL = List.of(
            new Sample("face", "Face profile", "Crown to throat, with the slight noise of a digitiser."),
            new Sample("hand", "Hand", "Long, calm fingers between tight turns."),
            new Sample("car", "Concept car", "One low sweep from nose to tail, over two wheel arches."),
            new Sample("bottle", "Bottle", "A closed outline with straight runs and corners."),
            new Sample("airfoil", "NACA 2412 airfoil", "A tight nose and a sharp trailing edge."),
            new Sample("glyph", "Letter R", "Serifs, corners and a hole."));

    private Samples() {}

    /** Refuses a name that no sample has. */
    public static Sample named(String name) {
        return ALL.stream()
                .filter(sample -> sample.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no sample '" + name + "'; choose from "
                        + ALL.stream().map(Sample::name).collect(Collectors.joining(", ")) + "."));
    }

    /** The sample that {@code sample:NAME} stands for; empty for any other form of input. */
    public static Optional<Sample> referredToBy(String input) {
        return input.startsWith(PREFIX) ? Optional.of(named(input.substring(PREFIX.length()))) : Optional.empty();
    }
}
