package batten.ui.loft;

import batten.data.Decimals;
import batten.data.Grid;
import batten.document.Basis;
import batten.document.LoftDocument;
import batten.document.compare.Study;
import batten.document.file.LoftWork;
import batten.document.file.Work;
import batten.document.result.Exports;
import batten.document.result.LoftFormats;
import batten.document.space.SpaceDisplay;
import batten.document.space.SurfaceScene;
import batten.fit.Fit;
import batten.fit.loft.Loft;
import batten.fit.loft.LoftMethods;
import batten.fit.loft.LoftSettings;
import batten.scene.space.AxisBox;
import batten.scene.space.SpaceInk;
import batten.scene.space.SpaceScene;
import batten.scene.space.Vec3;
import batten.spline.Surface;
import batten.ui.compare.ComparePage;
import batten.ui.nurbs.BasisEditor;
import batten.ui.space.Scenery;
import batten.ui.space.SpaceWorkspace;
import batten.ui.workspace.Host;
import batten.ui.workspace.Opener;
import batten.ui.workspace.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The view model of a loft: the surface through rows of points, with knots and weights in both directions. */
final class LoftWorkspace extends SpaceWorkspace<LoftDocument, Grid, Loft> {
    private static final Traits<LoftDocument, Grid, Loft> TRAITS = new Traits<>(
            LoftMethods.SURFACES, Loft::controlPoints, LoftDocument::recipe, LoftDocument::with);

    private final BasisEditor rows;
    private final BasisEditor columns;
    private final Fairing fairing;
    private final ObjectProperty<Double> stripe = new SimpleObjectProperty<>(SurfaceScene.FINEST_STRIPE);

    LoftWorkspace(LoftDocument first, Optional<Fit<Loft>> saved, Optional<Path> input, Workers workers) {
        super(TRAITS, first, first.firstDisplay(), input, workers);
        rows = new BasisEditor(choices(), LoftSettings.KNOTS_U, LoftSettings.WEIGHTS_U);
        columns = new BasisEditor(choices(), LoftSettings.KNOTS_V, LoftSettings.WEIGHTS_V);
        rows.follow(
                session().state(),
                fit -> Optional.of(Basis.acrossRows(fit.models().get(0))));
        columns.follow(
                session().state(),
                fit -> Optional.of(Basis.alongRows(fit.models().get(0))));
        List.of(
                        rows.selected(),
                        columns.selected(),
                        scenery().display(),
                        session().state())
                .forEach(cause -> cause.subscribe(value -> markSelection()));
        fairing = new Fairing(edits(), scenery());
        start(saved);
        List.of(
                        stripe,
                        fairing.selected(),
                        fairing.axis(),
                        fairing.heldBox(),
                        scenery().display().map(shown -> shown.shows(SpaceDisplay.Part.MIRROR)))
                .forEach(cause -> cause.subscribe((old, now) -> redraw()));
    }

    /** The width of a zebra stripe, in degrees. */
    ObjectProperty<Double> stripe() {
        return stripe;
    }

    Fairing fairing() {
        return fairing;
    }

    /** For the direction from row to row, u. */
    BasisEditor rows() {
        return rows;
    }

    /** For the direction along a row, v. */
    BasisEditor columns() {
        return columns;
    }

    @Override
    public View createView(Host host) {
        return LoftViews.of(this, createStage(host::exportPicture), host);
    }

    @Override
    public Optional<Opener> comparison() {
        LoftDocument now = edits().current();
        return Optional.of(
                ComparePage.opener(() -> Study.ofSurfaces(now.read().name(), now.grid(), now.recipe()), input()));
    }

    @Override
    protected double dataSize() {
        return edits().current().grid().points().bounds().diagonal();
    }

    @Override
    protected void fit(LoftDocument document) {
        session().fit(document.grid(), 1, document.recipe());
    }

    @Override
    protected Scenery.Builder<Loft> builderOf(LoftDocument document) {
        Optional<AxisBox> box = fairing.heldBox().getValue();
        double degrees = stripe.get();
        Optional<Sights> sights = fairing.sights();
        return (step, occasion, display) -> {
            SpaceScene scene = step.map(taken ->
                            SurfaceScene.of(taken.model()).display(display).stripe(degrees))
                    .map(surface -> box.map(surface::within).orElse(surface).build())
                    .orElseGet(() -> SurfaceScene.ofRows(document.grid(), display));
            return sights.map(marks -> marks.on(scene)).orElse(scene);
        };
    }

    @Override
    protected LoftWork workOf(LoftDocument document, Optional<Fit<Loft>> fit) {
        return new LoftWork(document.read(), document.recipe(), fit);
    }

    /** Of the control point at which the selected row and column cross, as a factor on theirs. */
    double pointWeight() {
        List<Double> all = pointWeights();
        return all.isEmpty() ? 1 : all.get(selectedControlPoint());
    }

    /** Part of a gesture. */
    void setPointWeight(double weight) {
        List<Double> all = new ArrayList<>(pointWeights());
        all.set(selectedControlPoint(), weight);
        choices().slide(LoftSettings.WEIGHTS, all);
    }

    private List<Double> pointWeights() {
        List<Double> chosen = choices().get(LoftSettings.WEIGHTS);
        int count = countOf(rows) * countOf(columns);
        return chosen.size() == count ? chosen : Collections.nCopies(count, 1.0);
    }

    private int selectedControlPoint() {
        return rows.selected().get() * countOf(columns) + columns.selected().get();
    }

    private static int countOf(BasisEditor direction) {
        return direction.basis().getValue().map(basis -> basis.weights().size()).orElse(0);
    }

    /** The control point at which the selected row and column cross, if the net is shown. */
    private void markSelection() {
        if (!session().running().getValue()) {
            boolean shown = scenery().display().get().shows(SpaceDisplay.Part.CONTROL_NET);
            scenery()
                    .marker()
                    .set(session()
                            .result()
                            .filter(fit -> shown)
                            .map(fit -> markerOn(fit.models().get(0).surface())));
        }
    }

    private SpaceScene.Marker markerOn(Surface surface) {
        int row = Math.min(rows.selected().get(), surface.rows() - 1);
        int column = Math.min(columns.selected().get(), surface.columns() - 1);
        double[] at = surface.controlPoint(row, column);
        String label = "w = " + Decimals.rounded(surface.weight(row, column), 3);
        // A mirrored scene is first seen from negative y.
        double y = scenery().display().get().shows(SpaceDisplay.Part.MIRROR) ? -Math.abs(at[1]) : at[1];
        return new SpaceScene.Marker(new Vec3(at[0], y, at[2]), SpaceInk.NET, label);
    }
}
