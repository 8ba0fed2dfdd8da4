package batten.ui.curve;

import batten.data.Contour;
import batten.document.Basis;
import batten.document.Recipe;
import batten.document.compare.Study;
import batten.document.curve.CurveDocument;
import batten.document.curve.CurveLayer;
import batten.document.curve.CurveScene;
import batten.document.curve.FittedContour;
import batten.document.file.CurveWork;
import batten.document.file.Work;
import batten.document.film.Film;
import batten.fit.Fit;
import batten.fit.loft.LoftSettings;
import batten.io.Drawing;
import batten.io.Picture;
import batten.io.Source;
import batten.scene.Figure;
import batten.scene.Layer;
import batten.scene.Theme;
import batten.scene.Viewport;
import batten.spline.Curve;
import batten.ui.canvas.Tool;
import batten.ui.compare.ComparePage;
import batten.ui.nurbs.BasisEditor;
import batten.ui.projection.Probe;
import batten.ui.workspace.Choices;
import batten.ui.workspace.Edits;
import batten.ui.workspace.Export;
import batten.ui.workspace.FitSession;
import batten.ui.workspace.Host;
import batten.ui.workspace.Opener;
import batten.ui.workspace.Workers;
import batten.ui.workspace.Workspace;
import batten.ui.workspace.Workspace.FileType;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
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
    private final Probe probe;
    private final Underlaying underlaying;
    private final Shaping shaping;
    private final Forming forming;
    private final CurveExports exports;
    private final Optional<Retracer> retracer;
    private final ObjectProperty<CurveTool> chosenTool = new SimpleObjectProperty<>(CurveTool.PEN);
    private final Optional<Source> source;
    private final StringProperty samplingNote = new SimpleStringProperty("");

    CurveWorkspace(Drawing read, Optional<Path> input, Optional<Picture> picture, Workers workers) {
        this(CurveDocument.of(read), input, picture, workers);
    }

    CurveWorkspace(CurveDocument first, Optional<Path> input, Optional<Picture> picture, Workers workers) {
        this(new CurveWork(first, Optional.empty(), Optional.empty()), input, picture, workers);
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
        basis = new BasisEditor(choices, LoftSettings.KNOTS, LoftSettings.WEIGHTS);
        basis.follow(session.state(), this::basisOf);
        List.of(sketch.active(), edits.document()).forEach(cause -> cause.subscribe(value -> turnBasis()));
        probe = new Probe(workers.newLane());
        underlaying = new Underlaying(sketch, display, workers);
        shaping = new Shaping(sketch, display, workers);
        forming = new Forming(sketch, display, workers);
        exports = new CurveExports(edits, session, input);
        List.of(chosenTool, display.frame(), sketch.active()).forEach(cause -> cause.subscribe(this::aimProbe));
        source.filter(any -> picture.isEmpty())
                .ifPresent(drawing -> new Resampler(drawing, edits, workers.newLane(), samplingNote).start());
        session.resumeFrom(work.fit());
        refitter = new Refitter(edits, session);
        refitter.start();
        tieWeightsToInterpolation();
        chosenTool.subscribe(tool -> {
            if (tool == CurveTool.SHAPE) {
                display.layers().add(CurveLayer.CONTROL_POLYGON);
            }
        });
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

    Probe probe() {
        return probe;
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

    List<Feature> features() {
        return List.of(underlaying, shaping, forming);
    }

    @Override
    public boolean drop(Path file) {
        return underlaying.drop(file);
    }

    @Override
    public boolean paste(String text) {
        return sketch.paste(text);
    }

    void interpolate() {
        edits.apply(edits.current().interpolated());
    }

    /** Present if the contours are from an image. */
    Optional<Retracer> retracer() {
        return retracer;
    }

    ObjectProperty<CurveTool> chosenTool() {
        return chosenTool;
    }

    void drawNewContour() {
        chosenTool.set(CurveTool.PEN);
        sketch.beginContour();
    }

    Tool tool() {
        return chosenTool.get().on(this);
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
        return "Contour " + (edits.current().fittable().get(part) + 1);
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
        layers.add(0, this::featureFigures);
        layers.add((scene, viewport) -> probe.figuresIn(viewport));
        return Export.drawing(
                file, input, display.scene().draw(layers, display.viewport().get()), theme);
    }

    /** The lowest layer. */
    List<Figure> featureFigures(CurveScene scene, Viewport viewport) {
        return features().stream()
                .flatMap(feature -> feature.figuresIn(viewport).stream())
                .toList();
    }

    /** While the projection tool is in hand, its updates are the timeline. */
    @Override
    public Film film(Theme theme) {
        if (probe.scene().getValue().isPresent()) {
            Viewport view = display.viewport().get();
            return probe.filmOver(display.scene().draw(display.stack(), view), view, theme);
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

    /** At the active contour's curve, for as long as the tool is in hand. */
    private void aimProbe() {
        probe.follow(display.frame()
                .getValue()
                .partFor(sketch.active().get())
                .filter(part -> chosenTool.get() == CurveTool.PROJECT)
                .map(FittedContour::curve));
    }

    /** That of the contour in hand, unless its curve is held. The fit may be from before the last edit. */
    private Optional<Basis> basisOf(Fit<Curve> fit) {
        CurveDocument document = edits.current();
        int part = document.fittable().indexOf(sketch.active().get());
        return document.isInterpolated()
                        && Recipe.interpolates(fit.method())
                        && part >= 0
                        && part < fit.lastSteps().size()
                        && !document.isHeld(sketch.active().get())
                ? Optional.of(Basis.of(fit.lastSteps().get(part)))
                : Optional.empty();
    }

    private void turnBasis() {
        List<Integer> curves = edits.current().fittable();
        int part = curves.indexOf(sketch.active().get());
        basis.turnTo(curves.size() > 1 && part >= 0 ? OptionalInt.of(part) : OptionalInt.empty());
    }

    /** Only interpolation has weights, so their tool chooses that method, and is put down with it. */
    private void tieWeightsToInterpolation() {
        chosenTool.subscribe(tool -> {
            if (tool == CurveTool.WEIGHT) {
                interpolate();
                display.layers().add(CurveLayer.CONTROL_POLYGON);
            }
        });
        edits.document().subscribe(document -> {
            if (!document.isInterpolated() && chosenTool.get() == CurveTool.WEIGHT) {
                chosenTool.set(CurveTool.PEN);
            }
        });
    }
}
