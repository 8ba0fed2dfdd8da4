/** A step of any curve method on the lesson's points, over the plot of its errors. */
final class FitExhibit implements Exhibit {
    private static final double SPLIT = 0.74;
    private static final double MAGNIFICATION = 1;
    private static final String METHOD = "method";
    private static final Setting.Amount TOLERANCE = new Setting.Amount(
            "tolerance", "In percent of the data's size.", 0.5, 0.1, 3, true, Map.of());

    private record Run(Method<List<Contour>, Curve> method, Fit<Curve> fit, History<Curve> history) {}

    private final Setup setup;
    private final Run run;
    private final Setting.Count step;
    private final Frame<Curve> frame;
    private final CurveScene scene;

    FitExhibit(Setup setup) {
        this(setup, run(setup));
    }

    private FitExhibit(Setup setup, Run run) {
        this.setup = setup;
        this.run = run;
        step = new Setting.Count("step", "Of the fit.", 1, 1, run.history.size());
        frame = run.history.frame(setup.count(step) - 1);
        CurveDocument document = Specimen.documentOf(Contour.of(setup.points()));
        scene = CurveScene.still(document, CurveFrame.study(document, frame, run.fit.tolerance(), true), MAGNIFICATION);
    }

    /** A method is named in the file alone, so it needs no setting of its own. */
    static boolean reads(SceneKind kind, String key) {
        return kind == SceneKind.FIT && key.equals(METHOD);
    }

    @Override
    public Setup setup() {
        return setup;
    }

    @Override
    public Exhibit next(Setup other) {
        return setup.matchesBut(step, other) ? new FitExhibit(other, run) : other.exhibit();
    }

    @Override
    public List<Setting<?>> settings() {
        Stream<Setting<?>> own =
                run.method.settings().stream().filter(setting -> !(setting instanceof Setting.Accuracy));
        return Stream.concat(Stream.of(step, TOLERANCE), own).toList();
    }

    @Override
    public String reading() {
        Verdict verdict = frame.verdict();
        return frame.latest().caption() + " Now " + frame.latest().model().distinctSize() + " control points, and "
                + (verdict.withinTolerance() ? "within" : "not within") + " the tolerance.";
    }

    @Override
    public void draw(Board board) {
        Board top = board.above(SPLIT);
        Viewport view = top.framing(setup.points().bounds());
        Specimen.draw(scene, setup, view, top);
        top.add(FitFigures.change(scene, view));
        Board panel = board.below(SPLIT);
        panel.add(ParameterPlot.draw(scene.frame(), 0, ParameterPlot.Quantity.ERROR, panel.width(), panel.height())
                .figures());
    }

    private static Run run(Setup setup) {
        Method<List<Contour>, Curve> method = CurveMethods.CATALOGUE.named(setup.settings()
                .chosen()
                .getOrDefault(METHOD, CurveMethods.CATALOGUE.standard().name()));
        Settings settings =
                setup.settings().with(CurveSettings.TOLERANCE, Tolerance.relative(setup.get(TOLERANCE) / 100));
        StepLog<Curve> log = new StepLog<>(1, Curve::distinctSize);
        Fit<Curve> fit = method.fit(List.of(Contour.of(setup.points())), settings, Monitor.of(log::add));
        return new Run(method, fit, log.history());
    }
}
