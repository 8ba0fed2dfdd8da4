package batten.ui.curve;

import batten.document.curve.Cage;
import batten.document.curve.CurveDocument;
import batten.scene.Plane;
import batten.scene.Viewport;
import batten.ui.workspace.Lens;
import java.util.function.BooleanSupplier;

/** Keeps in view what is done from elsewhere than the canvas. A view that shows it already stays as it is. */
record Follower(Sketch sketch, Lens lens) {
    /** {@code typing} says whether edits are coming from the keyboard in the panel of points. */
    void start(BooleanSupplier typing) {
        sketch.edits().document().subscribe((old, now) -> {
            if (now.strands().isEmpty()) {
                // The next point has two coordinates.
                lens.viewport().set(lens.viewport().get().on(Plane.XY));
            } else if (isConverted(old, now)) {
                lens.zoomToFit();
            } else if (typing.getAsBoolean()) {
                frameSelection();
            }
        });
        sketch.selection()
                .subscribe((old, now) -> now.map(sketch.document()::point).ifPresent(this::panTo));
    }

    void frameSelection() {
        Viewport view = lens.viewport().get();
        new Mover(sketch)
                .bounds()
                .filter(box -> !view.shows(view.pixelOf(Cage.centreOf(box)))
                        || box.diagonal() * view.scale() > 2 * view.width())
                .ifPresent(box -> lens.zoomToFit());
    }

    private void panTo(double[] point) {
        Viewport view = lens.viewport().get();
        double[] pixel = view.pixelOf(point);
        if (!view.shows(pixel)) {
            lens.viewport().set(view.panned(view.width() / 2 - pixel[0], view.height() / 2 - pixel[1]));
        }
    }

    private static boolean isConverted(CurveDocument old, CurveDocument now) {
        return old.read().unit().isPresent()
                && now.read().unit().isPresent()
                && !old.read().unit().equals(now.read().unit())
                && old.size() != now.size();
    }
}
