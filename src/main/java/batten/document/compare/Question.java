package batten.document.compare;

import batten.data.Contour;
import batten.data.Grid;
import batten.fit.Monitor;
import batten.fit.Setting;
import batten.fit.curve.CurveSettings;
import batten.fit.loft.Loft;
import batten.spline.Curve;
import java.util.List;
import java.util.Set;

/** What is asked of each entrant of a study. Two questions are equal if they have the same answers. */
public record Question(Study study, Topic topic) {
    public enum Topic {
        /** The result, and its figures. */
        SHAPE,
        /** The same, but a surface wears zebra stripes. */
        STRIPED_SHAPE,
        TOLERANCE_SWEEP,
        ALPHA_SWEEP;

        public boolean isSweep() {
            return this == TOLERANCE_SWEEP || this == ALPHA_SWEEP;
        }
    }

    public Question {
        study = new Study(study.document(), study.by(), Set.of());
    }

    /** Whether the entrant has an answer: only what reads a setting can be swept. */
    public boolean suits(Key key) {
        return !topic.isSweep()
                || Entrant.reads(study.entrants().get(indexOf(key)).method(), swept());
    }

    /** The setting that a sweep varies. */
    public Setting<?> swept() {
        return topic == Topic.ALPHA_SWEEP ? CurveSettings.ALPHA : CurveSettings.TOLERANCE;
    }

    public Sweep sweepOf(List<Sweep.Run> runs) {
        return new Sweep(swept().label(), runs);
    }

    /** The table of these answers. */
    public Sheet sheetOf(List<Showing> answers) {
        return new Sheet(
                headings(),
                answers.stream().flatMap(answer -> answer.cells().stream()).toList());
    }

    public List<String> headings() {
        Sheet empty = topic.isSweep()
                ? sweepOf(List.of()).sheet()
                : new Comparison<>(study.isLofted() ? "Area" : "Length", List.of())
                        .sheet(study.by() == Study.By.METHOD ? "Method" : "Parameters");
        return empty.headings();
    }

    public Heat<Showing> heatOf(Key key) {
        if (study.isLofted()) {
            return Heat.<Loft, Showing>of(monitor -> loft(key, monitor));
        }
        List<Entrant<List<Contour>, Curve>> entrant =
                List.of(study.curveEntrants().get(indexOf(key)));
        List<Contour> contours = study.document().contours();
        return Heat.<Curve, Showing>of(monitor -> switch (topic) {
            case SHAPE, STRIPED_SHAPE -> curvesOf(Comparison.ofCurves(contours, entrant, monitor));
            case TOLERANCE_SWEEP ->
                Showing.of(Sweep.ofTolerance(
                        contours, entrant, Sweep.tolerancesFor(study.document().size()), monitor));
            case ALPHA_SWEEP -> Showing.of(Sweep.ofAlpha(contours, entrant, Sweep.ALPHAS, monitor));
        });
    }

    private static Showing curvesOf(Comparison<Curve> comparison) {
        return Showing.ofCurves(comparison.sheet("").rows(), modelsOf(comparison));
    }

    private Showing loft(Key key, Monitor<Loft> monitor) {
        Entrant<Grid, Loft> entrant = study.loftEntrants().get(indexOf(key));
        Comparison<Loft> comparison = Comparison.ofSurfaces(study.grid(), List.of(entrant), monitor);
        List<Loft> lofts = modelsOf(comparison);
        LoftStand stand = new LoftStand(study);
        return new Showing(
                comparison.sheet("").rows(),
                List.of(),
                lofts.stream()
                        .flatMap(loft -> stand.surface(loft, topic == Topic.STRIPED_SHAPE).stream())
                        .toList(),
                lofts.stream().map(loft -> stand.wires(loft, key.series())).toList(),
                List.of());
    }

    private static <M> List<M> modelsOf(Comparison<M> comparison) {
        return comparison
                .rows()
                .get(0)
                .result()
                .map(result -> result.fit().models())
                .orElse(List.of());
    }

    private int indexOf(Key key) {
        return study.keys().indexOf(key);
    }
}
