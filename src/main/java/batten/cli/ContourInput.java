package batten.cli;

import batten.data.BadInputException;
import batten.data.Contour;
import batten.data.Points;
import batten.document.curve.CurveDocument;
import batten.document.curve.CurvePicture;
import batten.document.curve.Refit;
import batten.document.file.BattenFile;
import batten.document.file.CurveWork;
import batten.document.form.FormFormats;
import batten.document.result.Exports;
import batten.fit.Fit;
import batten.fit.Settings;
import batten.fit.curve.CurveSettings;
import batten.io.Drawing;
import batten.io.GridFile;
import batten.io.Ordering;
import batten.io.PointFiles;
import batten.io.ReadOptions;
import batten.io.Samples;
import batten.io.Source;
import batten.io.Tracing;
import batten.spline.Curve;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An input that is read as contours, and so may be an image. A mixin. */
final class ContourInput {
    @Mixin
    private final Input input = new Input();

    @Option(
            names = "--layers",
            split = ",",
            paramLabel = "LAYER",
            description = "Which layers of a DXF drawing. Default: all that are shown.")
    private List<String> layers = new ArrayList<>();

    @Option(
            names = "--loose-points",
            description = "Read the single points of a DXF, GeoJSON or GPX file, and not its lines.")
    private boolean loosePoints;

    @Option(
            names = {"--metres", "--meters"},
            description = "Project longitude and latitude to metres east and north.")
    private boolean metres;

    @Option(
            names = "--sort",
            paramLabel = "x|shape",
            description = "Put the points in order, by x or along the shape. Default: as they are listed.")
    private @Nullable Ordering ordering;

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

    boolean isGrid(Terminal terminal) {
        return input.isGrid(terminal);
    }

    GridFile grid(Terminal terminal) {
        return input.grid(terminal);
    }

    /** The points of each contour or row, or those of a scan. */
    List<Points> points(Terminal terminal) {
        if (isGrid(terminal)) {
            return grid(terminal).grid().rows();
        }
        return input.isScan(terminal)
                ? List.of(input.scan(terminal).cloud().points())
                : read(terminal).contours().stream().map(Contour::points).toList();
    }

    /** Reads the input and passes on the reader's notes. */
    Drawing read(Terminal terminal) {
        return read(terminal, Settings.STANDARD);
    }

    /** As {@link #read(Terminal)}, with drawn curves sampled for the tolerance among these settings. */
    Drawing read(Terminal terminal, Settings settings) {
        ReadOptions options = options().withTolerance(settings.get(CurveSettings.TOLERANCE)::lengthFor);
        Drawing drawing = saved(terminal)
                .map(work -> work.documentFor(settings))
                .map(document -> document.read().with(document.contours()))
                .orElseGet(() -> input.name().startsWith(Samples.PREFIX)
                        ? PointFiles.open(input.name(), options)
                        : PointFiles.read(input.source(terminal), options));
        drawing.notes().forEach(terminal::note);
        return input.unit().map(drawing::in).orElse(drawing);
    }

    /** The document that the input is, if it is one. */
    Optional<CurveWork> saved(Terminal terminal) {
        Optional<CurveWork> saved = input.saved(CurveWork.class, terminal);
        if (saved.isPresent() && !options().given().isEmpty()) {
            throw input.optionsRefusal(options(), terminal);
        }
        return saved;
    }

    /** Fits contours that were made of the drawing, and hands the result to the outputs. */
    int deliver(
            Task<List<Contour>, Curve> task,
            Drawing drawing,
            List<Contour> contours,
            Outputs outputs,
            Consumer<Fit<Curve>> review)
            throws IOException {
        Terminal terminal = task.terminal();
        Optional<CurveDocument> saved = saved(terminal).map(CurveWork::document);
        Drawing original = saved(terminal)
                .map(work ->
                        drawing.with(work.documentFor(task.settings()).read().contours()))
                .orElse(drawing);
        CurveDocument document = saved.map(
                        old -> old.withContours(contours).with(task.recipe()).readAs(original, old.tracing()))
                .orElseGet(() -> new CurveDocument(
                        contours, task.recipe(), original, options().tracing()));
        Exports<Curve> exports = BattenFile.among(
                FormFormats.over(CurvePicture.exports(drawing, contours), document),
                fit -> new CurveWork(document, reference(terminal), fit));
        Outputs.Delivery<Curve> delivery = outputs.prepare(exports, file(), terminal);
        List<Contour> fitted = saved.isEmpty()
                ? contours
                : document.fittable().stream().map(contours::get).toList();
        boolean asSaved = saved.map(CurveDocument::contours).equals(Optional.of(contours));
        Fit<Curve> fit = blaming(() -> keepingHeldCurves(task, document).run(fitted, asSaved, terminal.monitor()));
        review.accept(fit);
        return delivery.of(fit, drawing.name());
    }

    /** The fit's notes name each curve that is kept. */
    private static Task<List<Contour>, Curve> keepingHeldCurves(
            Task<List<Contour>, Curve> task, CurveDocument document) {
        return document.strands().stream().allMatch(strand -> strand.handwork().isEmpty())
                ? task
                : new Task<>(Refit.of(document, Optional.empty()), task.settings(), task.saved(), task.terminal());
    }

    private Optional<Source> reference(Terminal terminal) {
        return input.name().startsWith(Samples.PREFIX)
                ? Optional.empty()
                : saved(terminal)
                        .map(CurveWork::source)
                        .orElseGet(() -> Optional.of(input.source(terminal))
                                .filter(source -> PointFiles.isReference(source, options())));
    }

    private ReadOptions options() {
        Tracing tracing = threshold == null ? Tracing.STANDARD : Tracing.STANDARD.withThreshold(threshold);
        ReadOptions options = input.options()
                .with(speck == null ? tracing : tracing.withSpeck(speck))
                .withLayers(layers)
                .withLoosePoints(loosePoints)
                .withMetres(metres);
        return ordering == null ? options : options.with(ordering);
    }

    BadInputException refusal(String sentence) {
        return input.refusal(sentence);
    }

    /** See {@link Input#blaming}. */
    <T> T blaming(Supplier<T> work) {
        return input.blaming(work);
    }
}
