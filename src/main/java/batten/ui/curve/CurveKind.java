package batten.ui.curve;

import batten.document.Resemblance;
import batten.document.curve.CurveDocument;
import batten.document.curve.Thumbnail;
import batten.fit.curve.CurveMethods;
import batten.io.Drawing;
import batten.io.Picture;
import batten.io.PointFiles;
import batten.io.ReadOptions;
import batten.io.Samples;
import batten.io.Source;
import batten.io.Tracing;
import batten.ui.canvas.DrawingPane;
import batten.ui.workspace.Opener;
import batten.ui.workspace.WorkspaceKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;

/** The ways into the curve workspace: samples, files, pasted text and a blank sketch. */
public final class CurveKind implements WorkspaceKind {
    private static final Samples.Sample INTERPOLATED = Samples.named("zigzag");

    /** The card of the sample that opens as an interpolation. It stands on the shelf of the lofts. */
    public static Sample interpolationSample() {
        return new Sample(
                INTERPOLATED.name(),
                INTERPOLATED.title(),
                INTERPOLATED.description(),
                () -> thumbnailOf(INTERPOLATED),
                () -> workers -> new CurveWorkspace(
                        CurveDocument.of(INTERPOLATED.read()).interpolated(),
                        Optional.empty(),
                        Optional.empty(),
                        workers));
    }

    public static Opener sketch() {
        return () -> workers -> new CurveWorkspace(
                new Drawing("Sketch", List.of(), List.of()), Optional.empty(), Optional.empty(), workers);
    }

    @Override
    public String title() {
        return "Curves";
    }

    @Override
    public String noun() {
        return "Curve";
    }

    @Override
    public List<Sample> samples() {
        return Samples.ALL.stream()
                .filter(sample -> !sample.equals(INTERPOLATED))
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
    public boolean claims(Source source, Resemblance resemblance) {
        return true;
    }

    @Override
    public Opener openerOf(Source source) {
        return () -> {
            Optional<Picture> picture =
                    Optional.of(source).filter(Picture::recognises).map(Picture::read);
            Drawing drawing = picture.map(image -> image.trace(Tracing.STANDARD))
                    .orElseGet(() -> PointFiles.read(source, ReadOptions.STANDARD));
            return checked(drawing, source.file(), picture);
        };
    }

    private static Opener.Loaded checked(Drawing drawing, Optional<Path> file, Optional<Picture> picture) {
        Opener.check(CurveMethods.CATALOGUE, drawing.contours());
        return workers -> new CurveWorkspace(drawing, file, picture, workers);
    }

    private static Node thumbnailOf(Samples.Sample sample) {
        CurveDocument document = CurveDocument.of(sample.read());
        DrawingPane pane = new DrawingPane();
        pane.show((width, height) -> Thumbnail.of(document, width, height));
        return pane;
    }
}
