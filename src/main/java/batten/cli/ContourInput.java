package batten.cli;

import batten.io.Drawing;
import batten.io.PointFiles;
import batten.io.Samples;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Mixin;

/** An input that is read as contours, and so may be an image. A mixin. */
final class ContourInput {
    @Mixin
    private final Input input = new Input();

    Optional<Path> file() {
        return input.file();
    }

    /** Reads the input and passes on the reader's notes. */
    Drawing read(Terminal terminal) {
        Drawing drawing = Samples.referredToBy(input.name())
                .map(sample -> PointFiles.open(input.name(), input.options()))
                .orElseGet(() -> PointFiles.read(input.source(terminal), input.options()));
        drawing.notes().forEach(terminal::note);
        return drawing;
    }
}
