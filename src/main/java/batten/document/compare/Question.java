package batten.document.compare;

import batten.data.Contour;
import batten.data.Grid;
import batten.data.Scatter;
import batten.document.space.SurfaceScene;
import batten.fit.Monitor;
import batten.fit.Setting;
import batten.fit.curve.CurveSettings;
import batten.fit.loft.Loft;
import batten.spline.Curve;
import batten.spline.Hypervolume;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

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
        String overNames = study.by().isMethod() ? "Method" : "Parameters";
        return topic.isSweep()
                ? Sweep.headings(overNames, swept().label())
                : Comparison.headings(overNames, study.isSurface() ? Comparison.AREA : Comparison.LENGTH);
    }

    public Heat<Showing> heatOf(Key key) {
        return switch (study.by()) {
            case PARAMETERS, METHOD -> Heat.<Curve, Showing>of(monitor -> curves(key, monitor));
            case LOFT_PARAMETERS -> Heat.<Loft, Showing>of(monitor -> loft(key, monitor));
            case FIELD_METHOD -> Heat.<Hypervolume, Showing>of(monitor -> field(key, monitor));
        };
    }

    private Showing curves(Key key, Monitor<Curve> monitor) {
        List<Entrant<List<Contour>, Curve>> entrant =
                List.of(study.curveEntrants().get(indexOf(key)));
        List<Contour> contours = study.document().contours();
        if (topic.isSweep()) {
            return sweep(contours, entrant, monitor);
        }
        Comparison<Curve> comparison = Comparison.ofCurves(contours, entrant, monitor);
        return Showing.ofCurves(
                comparison.sheet("").rows(), comparison.rows().get(0).models());
    }

    private Showing loft(Key key, Monitor<Loft> monitor) {
        List<Entrant<Grid, Loft>> entrant = List.of(study.loftEntrants().get(indexOf(key)));
        return surfaces(Comparison.ofSurfaces(study.grid(), entrant, monitor), SurfaceScene::of, key);
    }

    private Showing field(Key key, Monitor<Hypervolume> monitor) {
        List<Entrant<Scatter, Hypervolume>> entrant =
                List.of(study.fieldEntrants().get(indexOf(key)));
        Scatter data = Study.scatterOf(study.document().contours());
        return topic.isSweep()
                ? sweep(data, entrant, monitor)
                : surfaces(Comparison.ofFields(data, entrant, monitor), SurfaceStand::sceneOf, key);
    }

    private <D, M> Showing sweep(D data, List<Entrant<D, M>> entrant, Monitor<M> monitor) {
        return Showing.of(
                topic == Topic.ALPHA_SWEEP
                        ? Sweep.ofAlpha(data, entrant, Sweep.ALPHAS, monitor)
                        : Sweep.ofTolerance(data, entrant, Sweep.tolerancesFor(study.size()), monitor));
    }

    private <M> Showing surfaces(Comparison<M> comparison, Function<M, SurfaceScene> sceneOf, Key key) {
        List<SurfaceScene> scenes =
                comparison.rows().get(0).models().stream().map(sceneOf).toList();
        SurfaceStand stand = new SurfaceStand(study);
        return new Showing(
                comparison.sheet("").rows(),
                List.of(),
                scenes.stream()
                        .flatMap(scene -> stand.surface(scene, topic == Topic.STRIPED_SHAPE).stream())
                        .toList(),
                scenes.stream().map(scene -> stand.wires(scene, key.series())).toList(),
                List.of());
    }

    private int indexOf(Key key) {
        return study.keys().indexOf(key);
    }
}
