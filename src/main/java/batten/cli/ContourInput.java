package batten.cli;

import batten.data.Contour;
import batten.data.Points;
import batten.io.Drawing;
import batten.io.Picture;
import batten.io.PointFiles;
import batten.io.ReadOptions;
import batten.io.Samples;
import batten.io.Source;
import batten.io.Tracing;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An input that is read as contours, and so may be an image. A mixin. */
final class ContourInput {
    @Mixin
    private final Input input = new Input();

    @Option(
            names = "--threshold",
            paramLabel = "GREY",
            description =
                    "Trace an image along this grey, between 0 (black) and 1 (white). Default: found from the image.")
    private @Nullable Double threshold;

    @Option(
            names = "--speck",
            paramLabel = "AREA",
            description = "Drop an image's spots and holes of fewer square pixels. Default: 4.")
    private @Nullable Double speck;

    Optional<Path> file() {
        return input.file();
    }

    /** The points of each contour, or those of a scan. */
    List<Points> points(Terminal terminal) {
        return input.isScan(terminal)
                ? List.of(input.scan(terminal).cloud().points())
                : read(terminal).contours().stream().map(Contour::points).toList();
    }

    /** Reads the input and passes on the reader's notes. */
    Drawing read(Terminal terminal) {
        Tracing tracing = threshold == null ? Tracing.STANDARD : Tracing.STANDARD.withThreshold(threshold);
        ReadOptions options = input.options().with(speck == null ? tracing : tracing.withSpeck(speck));
        Source source = input.source(terminal);
        if (Picture.recognises(source) ? !options.columns().isEmpty() : threshold != null || speck != null) {
            terminal.note("--columns is only for tables, and --threshold and --speck are only for images.");
        }
        Drawing drawing = input.name().startsWith(Samples.PREFIX)
                ? PointFiles.open(input.name(), options)
                : PointFiles.read(source, options);
        drawing.notes().forEach(terminal::note);
        return input.unit().map(drawing::in).orElse(drawing);
    }
}
