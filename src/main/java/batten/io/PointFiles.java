package batten.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * The one way in for contours, whether from the command line, Open, a drop or a paste. Content decides the format, not
 * the file's name. What cannot be read is refused with a {@link batten.data.BadInputException}.
 */
public final class PointFiles {
    private record Format(
            List<String> extensions, Predicate<Source> recognises, BiFunction<Source, ReadOptions, Drawing> reader) {}

    /** The first that recognises a source reads it. */
    private static final List<Format> FORMATS = List.of(
            new Format(
                    Picture.EXTENSIONS,
                    Picture::recognises,
                    (source, options) -> Picture.read(source).trace(options.tracing())),
            new Format(List.of("csv", "tsv", "txt", "dat", "xyz"), source -> true, TableContours::read));

    private PointFiles() {}

    /** The usual extensions, without dots, for a file chooser. */
    public static List<String> extensions() {
        return FORMATS.stream().flatMap(format -> format.extensions().stream()).toList();
    }

    public static Drawing read(Source source, ReadOptions options) {
        return FORMATS.stream()
                .filter(format -> format.recognises().test(source))
                .findFirst()
                .orElseThrow()
                .reader()
                .apply(source, options);
    }

    public static Drawing read(Path file) {
        return read(Source.of(file), ReadOptions.STANDARD);
    }

    /** Reads pasted text. */
    public static Drawing parse(String text) {
        return read(Source.of("Pasted text", text), ReadOptions.STANDARD);
    }

    /** Reads what the user named: a file, or {@code sample:NAME}. */
    public static Drawing open(String input, ReadOptions options) {
        return Samples.referredToBy(input)
                .map(sample -> sample.read(options))
                .orElseGet(() -> read(Source.of(FileNames.path(input)), options));
    }
}
