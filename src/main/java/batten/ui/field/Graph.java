package batten.ui.field;

import batten.document.FieldGraph;
import batten.document.film.Film;
import batten.document.film.Still;
import batten.document.space.SpaceDisplay;
import batten.scene.Drawing;
import batten.scene.Theme;
import batten.scene.Viewport;
import batten.spline.Hypervolume;
import batten.ui.workspace.FitState;
import batten.ui.workspace.Lens;
import batten.ui.workspace.Timeline;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the 2D canvas shows, and from where, while the field has one input. */
final class Graph {
    private final FieldWorkspace workspace;
    private final ObjectProperty<Optional<FieldGraph>> subject = new SimpleObjectProperty<>(Optional.empty());
    private final Lens lens = new Lens(() -> subject.get().map(FieldGraph::bounds));

    Graph(FieldWorkspace workspace) {
        this.workspace = workspace;
        workspace.edits().document().subscribe(document -> follow());
        workspace.slice().subscribe(slice -> reframe());
    }

    /** Brings another subject into view. */
    void reframe() {
        follow();
        lens.zoomToFit();
    }

    /** Empty while the field has more inputs. */
    ObservableValue<Optional<FieldGraph>> subject() {
        return subject;
    }

    ObservableValue<Boolean> shown() {
        return subject.map(Optional::isPresent);
    }

    boolean isShown() {
        return subject.get().isPresent();
    }

    Lens lens() {
        return lens;
    }

    Optional<Drawing> drawing() {
        FitState<Hypervolume> state = workspace.session().state().getValue();
        Viewport view = lens.viewport().get();
        return subject.get().map(graph -> graph.draw(state.step(), state.isReplay(), display(), view));
    }

    Optional<Film> film(Theme theme) {
        SpaceDisplay display = display();
        Viewport view = lens.viewport().get();
        Timeline<Hypervolume> timeline = workspace.session().timeline();
        return subject.get()
                .map(graph -> timeline.film(
                        workspace::nameOfPart,
                        frame -> Still.of(graph.draw(Optional.of(frame.latest()), true, display, view), theme, 1)));
    }

    private SpaceDisplay display() {
        return workspace.scenery().display().get();
    }

    private void follow() {
        subject.set(Optional.of(workspace.edits().current())
                .filter(document -> document.inputs() == 1)
                .map(document ->
                        new FieldGraph(document, workspace.slice().getValue().value())));
    }
}
