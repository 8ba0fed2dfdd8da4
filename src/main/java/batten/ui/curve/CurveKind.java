package batten.ui.curve;

import batten.document.curve.CurveDocument;
import batten.document.curve.Thumbnail;
import batten.fit.Monitor;
import batten.fit.Settings;
import batten.fit.curve.CurveMethods;
import batten.io.Drawing;
import batten.io.Picture;
import batten.io.PointFiles;
import batten.io.ReadOptions;
import batten.io.Samples;
import batten.io.Source;
import batten.io.Tracing;
import batten.spline.Curve;
import batten.ui.canvas.DrawingPane;
import batten.ui.workspace.Opener;
import batten.ui.workspace.WorkspaceKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.scene.Node;

/** The ways into the curve workspace: samples, files, pasted text and a blank sketch. */
public final class CurveKind implements WorkspaceKind {
    public static Opener sketch() {
        return () -> workers -> new CurveWorkspace(
                new Drawing("Sketch", List.of(), List.of()), Optional.empty(), Optional.empty(), workers);
    }

    public static Opener pasted(String text) {
        return () -> checked(PointFiles.parse(text), Optional.empty(), Optional.empty());
    }

    @Override
    public String title() {
        return "Curves";
    }

    @Override
    public List<Sample> samples() {
        return Samples.ALL.stream()
                .map(sample -> new Sample(
                        sample.name(),
                        sample.title(),
                        sample.description(),
                        () -> thumbnailOf(sample),
                        () -> checked(sample.read(), Optional.empty(), Optional.empty())))
                .toList();
    }

    @Override
    public List<String> extensions() {
        return PointFiles.extensions();
    }

    /** Takes any file, and says what is wrong with one that holds no contours. */
    @Override
    public Optional<Opener> openerOf(Path file) {
        return Optional.of(() -> {
            Source source = Source.of(file);
            Optional<Picture> picture =
                    Optional.of(source).filter(Picture::recognises).map(Picture::read);
            Drawing drawing = picture.map(image -> image.trace(Tracing.STANDARD))
                    .orElseGet(() -> PointFiles.read(source, ReadOptions.STANDARD));
            return checked(drawing, Optional.of(file), picture);
        });
    }

    /** A method refuses what it cannot fit before its first step, so a fit cancelled in advance is a cheap check. */
    private static Opener.Loaded checked(Drawing drawing, Optional<Path> file, Optional<Picture> picture) {
        Monitor<Curve> cancelled = Monitor.silent();
        cancelled.cancel();
        try {
            CurveMethods.CATALOGUE.standard().fit(drawing.contours(), Settings.STANDARD, cancelled);
        } catch (CancellationException accepted) {
            // It got as far as fitting.
        }
        return workers -> new CurveWorkspace(drawing, file, picture, workers);
    }

    private static Node thumbnailOf(Samples.Sample sample) {
        CurveDocument document = CurveDocument.of(sample.read());
        DrawingPane pane = new DrawingPane();
        pane.show((width, height) -> Thumbnail.of(document, width, height));
        return pane;
    }
}
