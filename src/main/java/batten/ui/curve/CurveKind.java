package batten.ui.curve;

import batten.data.BadInputException;
import batten.document.Resemblance;
import batten.document.canvas.Thumbnail;
import batten.document.curve.CurveDocument;
import batten.document.curve.Snapshot;
import batten.document.curve.Underlay;
import batten.document.file.CurveWork;
import batten.document.file.Work;
import batten.fit.curve.CurveMethods;
import batten.io.Drawing;
import batten.io.FileNames;
import batten.io.Picture;
import batten.io.PointFiles;
import batten.io.ReadOptions;
import batten.io.Samples;
import batten.io.Source;
import batten.io.Tracing;
import batten.ui.canvas.DrawingPane;
import batten.ui.curve.tools.CurveTool;
import batten.ui.workspace.Opener;
import batten.ui.workspace.WorkspaceKind;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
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
                        CurveDocument.of(INTERPOLATED.read()).interpolated(), Optional.empty(), workers));
    }

    public static Opener sketch() {
        return () -> workers -> new CurveWorkspace(
                CurveDocument.of(new Drawing("Sketch", List.of(), List.of())), Optional.empty(), workers);
    }

    /** A blank sketch over the picture. Reading the source is left to the background too. */
    public static Opener sketchOver(Supplier<Source> picture) {
        return () -> over(picture.get(), List.of());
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
                .filter(sample -> !sample.name().equals(INTERPOLATED.name()))
                .map(sample -> new Sample(
                        sample.name(),
                        sample.title(),
                        sample.description(),
                        () -> thumbnailOf(sample),
                        () -> checked(sample.read())))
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
    public Opener openerOf(Source source, ReadOptions options) {
        return () -> Picture.recognises(source)
                ? traced(source, options)
                : loaded(PointFiles.read(source, options), source, options, Optional.empty());
    }

    /** A picture that gives no outlines by itself can still be drawn over. */
    private static Opener.Loaded traced(Source source, ReadOptions options) {
        try {
            Picture picture = Picture.read(source);
            return loaded(picture.trace(Tracing.STANDARD), source, options, Optional.of(picture));
        } catch (BadInputException untraceable) {
            return over(source, List.of(untraceable.getMessage() + " It lies behind the canvas, to be drawn over."));
        }
    }

    private static Opener.Loaded loaded(
            Drawing drawing, Source source, ReadOptions options, Optional<Picture> picture) {
        Opener.check(CurveMethods.CATALOGUE, drawing.contours());
        Optional<Source> reference = Optional.of(source).filter(any -> PointFiles.isReference(source, options));
        CurveWork work = new CurveWork(CurveDocument.of(drawing), reference, Optional.empty());
        return workers -> new CurveWorkspace(work, source.file(), picture, workers);
    }

    private static Opener.Loaded over(Source picture, List<String> notes) {
        CurveDocument blank = CurveDocument.of(new Drawing(FileNames.stem(picture.name()), List.of(), notes))
                .over(Optional.of(Underlay.of(Snapshot.of(picture))));
        return workers -> {
            CurveWorkspace workspace = new CurveWorkspace(blank, picture.file(), workers);
            workspace.tools().chosen().set(CurveTool.SCALE);
            workspace.display().plotShown().set(false);
            return workspace;
        };
    }

    @Override
    public Optional<Opener.Loaded> restore(Work<?> work) {
        return work instanceof CurveWork saved ? Optional.of(restored(saved)) : Optional.empty();
    }

    private static Opener.Loaded restored(CurveWork saved) {
        Optional<Picture> picture = saved.source().filter(Picture::recognises).map(Picture::read);
        return workers -> new CurveWorkspace(saved, Optional.empty(), picture, workers);
    }

    private static Opener.Loaded checked(Drawing drawing) {
        Opener.check(CurveMethods.CATALOGUE, drawing.contours());
        return workers -> new CurveWorkspace(CurveDocument.of(drawing), Optional.empty(), workers);
    }

    private static Node thumbnailOf(Samples.Sample sample) {
        CurveDocument document = CurveDocument.of(sample.read());
        DrawingPane pane = new DrawingPane();
        pane.show((width, height) -> Thumbnail.of(document, width, height));
        return pane;
    }
}
