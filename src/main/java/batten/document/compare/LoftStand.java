package batten.document.compare;

import batten.data.Contour;
import batten.data.Grid;
import batten.data.Points;
import batten.document.SpaceDisplay;
import batten.document.SpaceDisplay.Colouring;
import batten.document.SurfaceScene;
import batten.fit.loft.Loft;
import batten.scene.space.Shape;
import batten.scene.space.SpaceInk;
import batten.scene.space.SpaceScene;
import batten.scene.space.Tint;
import batten.spline.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts all lofts of a study in one box, so that one camera shows them alike. The box is that of the points as they
 * were opened, and stands still while one is dragged.
 */
public final class LoftStand {
    /** Dashes are as long as on a curve when the diagonal of the box is this many pixels. */
    private static final double DIAGONAL_PIXELS = 650;

    private final Study study;
    private final SpaceScene empty;
    private final double diagonal;

    public LoftStand(Study study) {
        this.study = study;
        Grid opened = new Grid(
                study.document().read().contours().stream().map(Contour::points).toList());
        empty = SurfaceScene.ofRows(opened, SpaceDisplay.SURFACE);
        diagonal = opened.points().bounds().diagonal();
    }

    /** These shapes, and the points as they are now. */
    public SpaceScene scene(List<Shape> shapes, String caption) {
        Points points = study.grid().points();
        List<Shape> all = new ArrayList<>(shapes);
        all.add(new Shape.Dots(
                empty.box(),
                points,
                Tint.of(SpaceInk.DATA),
                2.25,
                IntStream.range(0, points.size()).toArray()));
        return new SpaceScene(empty.box(), all, List.of(), caption, empty.home());
    }

    List<Shape> surface(Loft loft, boolean striped) {
        return SurfaceScene.of(loft)
                .points(Points.of(3))
                .display(striped ? SpaceDisplay.SURFACE.with(Colouring.ZEBRA) : SpaceDisplay.SURFACE)
                .within(empty.box())
                .build()
                .shapes();
    }

    /** The isolines through the points. */
    Shape wires(Loft loft, Series series) {
        Surface surface = loft.surface();
        double[] ends = Stream.concat(
                        Arrays.stream(loft.parametersU()).mapToObj(surface::curveAtU),
                        Arrays.stream(loft.parametersV()).mapToObj(surface::curveAtV))
                .map(line -> series.dashes(SurfaceScene.polylineOf(line), diagonal / DIAGONAL_PIXELS))
                .flatMapToDouble(dashes -> Arrays.stream(dashes.toArray()))
                .toArray();
        return new Shape.Lines(
                empty.box(),
                Points.of(3, ends),
                Tint.of(SpaceInk.valueOf(series.ink().name())),
                1.5);
    }
}
