package batten.ui.curve;

import batten.document.Frame;
import batten.document.Recipe;
import batten.document.curve.CurveDocument;
import batten.document.curve.CurveFrame;
import batten.document.curve.CurveLayer;
import batten.document.curve.CurveScene;
import batten.document.curve.FitFigures;
import batten.document.film.Still;
import batten.fit.Setting;
import batten.scene.Layer;
import batten.scene.Theme;
import batten.scene.Viewport;
import batten.spline.Curve;
import batten.ui.workspace.Edits;
import batten.ui.workspace.FitState;
import batten.ui.workspace.Lane;
import batten.ui.workspace.Lens;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** What the canvas shows, and from where. None of it is part of the document. */
final class Display {
    static final Setting.Amount MAGNIFICATION = new Setting.Amount(
            "magnify-errors",
            "How much larger than life the whiskers and the tolerance band are drawn.",
            10.0,
            1,
            1000,
            true,
            Map.of());

    private final Edits<CurveDocument> edits;
    private final Lane lane;
    private final ObjectProperty<CurveFrame> frame = new SimpleObjectProperty<>(CurveFrame.NONE);
    private final BooleanProperty outdated = new SimpleBooleanProperty();
    private final Lens lens;
    private final ObservableSet<CurveLayer> layers = FXCollections.observableSet(CurveLayer.standard());
    private final DoubleProperty magnification = new SimpleDoubleProperty(MAGNIFICATION.standard());
    private final BooleanProperty plotShown = new SimpleBooleanProperty(true);

    /** The last result by its recipe. While one contour is edited, it keeps the others from flickering. */
    private Map<Recipe, CurveFrame> lastResult = Map.of();

    Display(Edits<CurveDocument> edits, ObservableValue<FitState<Curve>> state, Lane lane) {
        this.edits = edits;
        this.lane = lane;
        lens = new Lens(() -> edits.current().bounds());
        state.subscribe(this::follow);
    }

    ObservableValue<CurveFrame> frame() {
        return frame;
    }

    /** Whether the frame is from before the last edit, and only fills the moment until the new fit has a step. */
    ObservableValue<Boolean> outdated() {
        return outdated;
    }

    ObjectProperty<Viewport> viewport() {
        return lens.viewport();
    }

    Lens lens() {
        return lens;
    }

    ObservableSet<CurveLayer> layers() {
        return layers;
    }

    DoubleProperty magnification() {
        return magnification;
    }

    BooleanProperty plotShown() {
        return plotShown;
    }

    CurveScene scene() {
        return CurveScene.still(edits.current(), frame.get(), magnification.get());
    }

    /** The layers that are switched on, and the step's change over them. */
    List<Layer<CurveScene>> stack() {
        return stack(layers, frame.get());
    }

    /** Pictures any frame of the fit as the canvas would show it now. It may be used on any thread. */
    Function<Frame<Curve>, Still> camera(OptionalDouble tolerance, Theme theme) {
        CurveScene now = scene();
        List<CurveLayer> shown = List.copyOf(layers);
        Viewport view = viewport().get();
        return moment -> {
            CurveFrame studied = CurveFrame.study(now.document(), moment, tolerance, true);
            CurveScene scene = CurveScene.still(now.document(), studied, now.magnification());
            return Still.of(scene.draw(stack(shown, studied), view), theme, 1);
        };
    }

    private static List<Layer<CurveScene>> stack(Collection<CurveLayer> layers, CurveFrame frame) {
        List<Layer<CurveScene>> stack = new ArrayList<>(layers);
        if (frame.showsChord()) {
            stack.removeAll(List.of(CurveLayer.WHISKERS, CurveLayer.WORST_POINT, CurveLayer.CONTROL_POLYGON));
        }
        stack.add(FitFigures::change);
        return stack;
    }

    private void follow(FitState<Curve> state) {
        CurveDocument document = edits.current();
        if (state instanceof FitState.Finished<Curve> finished) {
            study(document, finished);
            return;
        }
        lane.abandon();
        if (state instanceof FitState.Running<Curve> running) {
            CurveFrame earlier = lastResult.getOrDefault(document.recipe(), CurveFrame.NONE);
            running.newest()
                    .map(newest -> CurveFrame.glimpse(document, newest).keeping(earlier, document))
                    .ifPresentOrElse(this::show, () -> outdated.set(true));
        } else {
            show(CurveFrame.NONE);
        }
    }

    private void study(CurveDocument document, FitState.Finished<Curve> finished) {
        lane.submit(
                () -> CurveFrame.study(
                        document, finished.frame(), finished.fit().tolerance(), finished.isReplay()),
                studied -> {
                    if (!finished.isReplay()) {
                        lastResult = finished.fit().wasCancelled() ? Map.of() : Map.of(document.recipe(), studied);
                    }
                    show(studied);
                },
                problem -> show(CurveFrame.glimpse(document, finished.frame())));
    }

    private void show(CurveFrame shown) {
        frame.set(shown);
        outdated.set(false);
    }
}
