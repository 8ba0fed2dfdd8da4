package batten.document.curve;

import batten.scene.Figure;
import batten.scene.Graticule;
import batten.scene.Ink;
import batten.scene.Viewport;
import java.util.List;

/** A few words beside a place on the canvas, on a patch of their own so that they can be read over anything. */
public final class Callout {
    private static final double LETTER = 0.58 * Figure.Label.SIZE;
    private static final double GAP = 12;
    private static final double HEIGHT = 17;

    private Callout() {}

    /** Above and to the right of the pixel, unless the view ends there. */
    public static List<Figure> beside(double[] pixel, String words, Ink ink, Viewport view) {
        double width = LETTER * words.length() + 8;
        double left = pixel[0] + GAP + width > view.width() ? pixel[0] - GAP - width : pixel[0] + GAP;
        double top = pixel[1] - GAP - HEIGHT < Graticule.RULER ? pixel[1] + GAP : pixel[1] - GAP - HEIGHT;
        return List.of(
                Figure.Area.rectangle(left, top, left + width, top + HEIGHT, Ink.PANEL),
                new Figure.Label(left + width / 2, top + 12, words, ink, Figure.Anchor.MIDDLE));
    }
}
