package batten.ui.curve;

import batten.data.Contour;
import batten.document.canvas.CurveScene;
import batten.document.compare.Study;
import batten.document.curve.CurveDocument;
import batten.document.file.CurveWork;
import batten.document.file.Work;
import batten.document.film.Film;
import batten.fit.Fit;
import batten.io.Picture;
import batten.io.Source;
import batten.scene.Figure;
import batten.scene.Layer;
import batten.scene.Theme;
import batten.scene.Viewport;
import batten.spline.Curve;
import batten.ui.compare.ComparePage;
import batten.ui.curve.model.ActiveBasis;
import batten.ui.curve.model.Display;
import batten.ui.curve.model.Forming;
import batten.ui.curve.model.Refitter;
import batten.ui.curve.model.Resampler;
import batten.ui.curve.model.Retracer;
import batten.ui.curve.model.Shaping;
import batten.ui.curve.model.Sketch;
import batten.ui.curve.model.Underlaying;
import batten.ui.curve.tools.Toolbox;
import batten.ui.nurbs.BasisEditor;
import batten.ui.workspace.Choices;
import batten.ui.workspace.Edits;
import batten.ui.workspace.Export;
import batten.ui.workspace.FitSession;
import batten.ui.workspace.Host;
import batten.ui.workspace.Opener;
import batten.ui.workspace.Page.FileType;
import batten.ui.workspace.Workers;
import batten.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The view model of the curve editor: every change to its document starts a fit, whose frames the display follows. */
final class CurveWorkspace implements Workspace {
    private final Optional<Path> input;
    private final Edits<CurveDocument> edits;
    private final FitSession<List<Contour>, Curve> session;
    private final Refitter refitter;
    private final Choices choices;
    private final Sketch sketch;
    private final Display display;
    private final BasisEditor basis;
    private final Underlaying underlaying;
    private final Shaping shaping;
    private final Forming forming;
    private final Toolbox tools;
    private final CurveExports exports;
    private final Optional<Retracer> retracer;
    private final Optional<Source> source;
    private final StringProperty samplingNote = new SimpleStringProperty("");

    /** Of a document that has no source to be read again. */
    CurveWorkspace(CurveDocument first, Optional<Path> input, Workers workers) {
        this(new CurveWork(first, Optional.empty(), Optional.empty()), input, Optional.empty(), workers);
    }

    /** The picture is the work's source, decoded, if that is one. */
    CurveWorkspace(CurveWork work, Optional<Path> input, Optional<Picture> picture, Workers workers) {
        this.input = input;
        source = work.source();
        edits = new Edits<>(work.document());
        session = new FitSession<>(CurveDocument.METHODS, Curve::distinctSize, workers);
        choices = new Choices(
                CurveDocument.METHODS,
                edits,
                CurveDocument::recipe,
                CurveDocument::with,
                () -> edits.current().size());
        sketch = new Sketch(edits, workers.newLane());
        display = new Display(edits, session.state(), workers.newLane());
        retracer = picture.map(image -> new Retracer(image, edits, workers.newLane()));
        basis = ActiveBasis.editor(sketch, choices, session.state());
        underlaying = new Underlaying(sketch, display, workers.newLane());
        shaping = new Shaping(sketch, display, workers.newLane());
        forming = new Forming(sketch, display, workers.newLane());
        exports = new CurveExports(edits, session, input);
        tools = new Toolbox(shaping, underlaying, basis, workers);
        source.filter(any -> picture.isEmpty())
                .ifPresent(drawing -> new Resampler(drawing, edits, workers.newLane(), samplingNote).start());
        session.resumeFrom(work.fit());
        refitter = new Refitter(edits, session);
        refitter.start();
    }

    Sketch sketch() {
        return sketch;
    }

    Display display() {
        return display;
    }

    BasisEditor basis() {
        return basis;
    }

    Toolbox tools() {
        return tools;
    }

    Underlaying underlaying() {
        return underlaying;
    }

    Shaping shaping() {
        return shaping;
    }

    Forming forming() {
        return forming;
    }

    @Override
    public boolean drop(Path file) {
        return underlaying.drop(file);
    }

    @Override
    public boolean paste(String text) {
        return sketch.clipping().paste(text);
    }

    /** Present if the contours are from an image. */
    Optional<Retracer> retracer() {
        return retracer;
    }

    @Override
    public String name() {
        return edits.current().read().name();
    }

    @Override
    public ObservableValue<List<String>> notes() {
        return edits.document()
                .flatMap(document ->
                        samplingNote.map(note -> Stream.concat(Stream.of(note), document.read().notes().stream())
                                .filter(any -> !any.isEmpty())
                                .toList()));
    }

    @Override
    public Edits<CurveDocument> edits() {
        return edits;
    }

    @Override
    public Choices choices() {
        return choices;
    }

    @Override
    public FitSession<List<Contour>, Curve> session() {
        return session;
    }

    /** A contour of one point is no part, but it has a number. */
    @Override
    public String nameOfPart(int part) {
        return edits.current().nameOf(edits.current().fittable().get(part));
    }

    @Override
    public Optional<Work<?>> work() {
        return Optional.of(new CurveWork(edits.current(), source, refitter.fullResult()));
    }

    @Override
    public List<FileType> resultTypes() {
        return exports.types();
    }

    @Override
    public List<FileType> pictureTypes() {
        return Export.DRAWINGS;
    }

    @Override
    public Export exportResult(Path file) {
        return exports.to(file);
    }

    @Override
    public Export exportPicture(Path file, Theme theme) {
        List<Layer<CurveScene>> layers = display.stack();
        layers.add(0, this::backdrop);
        layers.add((scene, viewport) -> tools.probe().figuresIn(viewport));
        return Export.drawing(
                file, input, display.scene().draw(layers, display.viewport().get()), theme);
    }

    /** The lowest layer: the picture, and over it the axis and the mirror image. */
    List<Figure> backdrop(CurveScene scene, Viewport viewport) {
        return Stream.concat(underlaying.figuresIn(viewport).stream(), forming.figuresIn(viewport).stream())
                .toList();
    }

    /** While the projection tool is in hand, its updates are the timeline. */
    @Override
    public Film film(Theme theme) {
        if (tools.probe().scene().getValue().isPresent()) {
            Viewport view = display.viewport().get();
            return tools.probe().filmOver(display.scene().draw(display.stack(), view), view, theme);
        }
        return session.timeline()
                .film(
                        this::nameOfPart,
                        display.camera(session.result().map(Fit::tolerance).orElse(OptionalDouble.empty()), theme));
    }

    @Override
    public View createView(Host host) {
        return CurveViews.of(this, host);
    }

    @Override
    public Optional<Opener> comparison() {
        CurveDocument now = edits.current();
        return Optional.of(
                ComparePage.opener(() -> Study.ofCurves(now.read().name(), now.contours(), now.recipe()), input));
    }
}
