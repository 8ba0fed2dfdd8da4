package batten.document.curve;

import batten.linalg.Vectors;
import batten.scene.Figure;
import batten.scene.Ink;
import batten.scene.Places;
import batten.scene.Viewport;
import java.util.Arrays;
import java.util.List;

/** Draws teeth away from the centre of curvature, as long as the curvature, and the line through their tips. */
final class CurvatureComb {
    private static final int TEETH = 360;
    private static final double TYPICAL_PIXELS = 30;

    /** Teeth approach this length and never pass it, so that one tight bend does not flatten the rest. */
    private static final double LONGEST_PIXELS = 90;

    private CurvatureComb() {}

    static List<Figure> draw(CurveScene scene, Viewport viewport) {

        int teeth = Math.max(TEETH / Math.max(scene.frame().parts().size(), 1), TEETH / 6);
        // On a straight line the curvature is rounding error, which must not be blown up to a typical tooth.
        double typical = Math.max(
                typicalCurvature(scene.frame(), teeth), 0.1 / scene.document().size());
        return scene.forEachPart(part -> comb(part, teeth, TYPICAL_PIXELS / typical, viewport));
    }

    /** The upper quartile. */
    private static double typicalCurvature(CurveFrame frame, int teeth) {
        double[] sorted = frame.parts().stream()
                .flatMapToDouble(part -> Arrays.stream(part.samples(teeth)).map(part.curve()::curvature))
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[3 * sorted.length / 4];
    }

    private static List<Figure> comb(FittedContour part, int count, double pixelsPerCurvature, Viewport viewport) {
        Places teeth = new Places();
        Places tips = new Places();
        for (double t : part.samples(count)) {
            double[] bend = part.curve().curvatureVector(t);
            double length = LONGEST_PIXELS * Math.tanh(Vectors.norm(bend) * pixelsPerCurvature / LONGEST_PIXELS);
            double[] inward = Vectors.unit(bend);
            double[] root = viewport.pixelOf(part.curve().point(t));
            double[] tip = {
                root[0] - length * inward[viewport.plane().across()],
                root[1] + length * inward[viewport.plane().up()]
            };
            teeth.add(root).add(tip);
            tips.add(tip);
        }
        return List.of(
                new Figure.Segments(teeth.toPoints(), Ink.COMB, 0.6), new Figure.Line(tips.toPoints(), Ink.COMB, 1.25));
    }
}
