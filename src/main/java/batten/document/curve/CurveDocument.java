package batten.document.curve;

import batten.data.Bounds;
import batten.data.Contour;
import batten.data.Points;
import batten.data.Unit;
import batten.document.Recipe;
import batten.fit.Catalogue;
import batten.fit.Settings;
import batten.fit.Tolerance;
import batten.fit.curve.CurveMethods;
import batten.fit.curve.CurveSettings;
import batten.fit.loft.LoftMethods;
import batten.io.Drawing;
import batten.io.Tracing;
import batten.spline.Curve;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Everything that undo restores in the curve editor. No contour is empty, and all have the same dimension.
 *
 * @param read the contours as they were last read or traced, with the reader's notes
 * @param tracing how they were traced, if they are from an image
 */
public record CurveDocument(List<Contour> contours, Recipe recipe, Drawing read, Tracing tracing) {
    /** The ways to fit, and then interpolation. */
    public static final Catalogue<List<Contour>, Curve> METHODS =
            new Catalogue<>(Stream.concat(CurveMethods.CATALOGUE.methods().stream(), Stream.of(LoftMethods.INTERPOLATE))
                    .toList());

    public CurveDocument {
        contours = contours.stream().filter(contour -> contour.size() > 0).toList();
    }

    /** With the standard recipe, but with no finer a tolerance than the points are known to. */
    public static CurveDocument of(Drawing read) {
        Recipe standard = Recipe.standard(METHODS);
        CurveDocument document = new CurveDocument(read.contours(), standard, read, Tracing.STANDARD);
        double usual = CurveSettings.TOLERANCE.standard().lengthFor(document.size());
        double resolution = read.resolution().orElse(0);
        return resolution > usual
                ? document.with(
                        standard.with(Settings.STANDARD.with(CurveSettings.TOLERANCE, Tolerance.absolute(resolution))))
                : document;
    }

    public CurveDocument with(Recipe other) {
        return new CurveDocument(contours, other, read, tracing);
    }

    /** With the curves going through every point. */
    public CurveDocument interpolated() {
        return with(recipe.with(LoftMethods.INTERPOLATE));
    }

    public boolean isInterpolated() {
        return Recipe.interpolates(recipe.method());
    }

    private CurveDocument with(List<Contour> others) {
        return new CurveDocument(
                others, recipe.with(CarriedLists.from(contours, others, recipe.settings())), read, tracing);
    }

    public CurveDocument retraced(Tracing how, Drawing traced) {
        return new CurveDocument(traced.contours(), with(traced.contours()).recipe, traced, how);
    }

    /** The same numbers, taken to be in this unit. */
    public CurveDocument in(Unit unit) {
        return new CurveDocument(contours, recipe, read.in(unit), tracing);
    }

    public CurveDocument insert(PointRef at, double[] point) {
        return reshape(at, (contour, index) -> contour.insert(at.index(), point), false);
    }

    public CurveDocument move(PointRef at, double[] point) {
        return reshape(at, (contour, index) -> contour.move(index, point), true);
    }

    public CurveDocument remove(PointRef at) {
        return reshape(at, Contour::remove, true);
    }

    /**
     * Changes the points, but never whether the contour is closed. Where it closes by repeating its first point, the
     * two look like one, so {@code twins} has both changed.
     */
    private CurveDocument reshape(PointRef at, BiFunction<Contour, Integer, Contour> change, boolean twins) {
        return edit(at.contour(), contour -> {
            int last = contour.size() - 1;
            Contour fixed = contour.with(contour.isClosed() ? Contour.Closure.CLOSED : Contour.Closure.OPEN);
            boolean repeats = fixed.isClosed() && last > 0 && contour.points().distance(0, last) == 0;
            return twins && repeats && at.index() % last == 0
                    ? change.apply(change.apply(fixed, last), 0)
                    : change.apply(fixed, at.index());
        });
    }

    /** With one contour changed. One that loses its last point is gone. */
    public CurveDocument edit(int contour, UnaryOperator<Contour> change) {
        List<Contour> changed = new ArrayList<>(contours);
        changed.set(contour, change.apply(contours.get(contour)));
        return with(changed);
    }

    /** With a new, open contour of one point at the end of the list. */
    public CurveDocument begin(double[] point) {
        List<Contour> changed = new ArrayList<>(contours);
        changed.add(Contour.of(Points.of(point.length, point)).with(Contour.Closure.OPEN));
        return with(changed);
    }

    public CurveDocument without(int contour) {
        return edit(contour, old -> Contour.of(old.points().select()));
    }

    public boolean has(PointRef point) {
        return point.contour() < contours.size()
                && point.index() < contours.get(point.contour()).size();
    }

    public double[] point(PointRef point) {
        return contours.get(point.contour()).points().get(point.index());
    }

    public int dimension() {
        return contours.isEmpty() ? 2 : contours.get(0).points().dimension();
    }

    public int pointCount() {
        return contours.stream().mapToInt(Contour::size).sum();
    }

    public Optional<Bounds> bounds() {
        return contours.stream().map(contour -> contour.points().bounds()).reduce(Bounds::union);
    }

    /** The diagonal of the box around all points, of which a relative tolerance is a share. */
    public double size() {
        return bounds().map(Bounds::diagonal).orElse(0.0);
    }

    /** The numbers of the contours that are long enough for a curve. Part i of a fit belongs to the ith of them. */
    public List<Integer> fittable() {
        return IntStream.range(0, contours.size())
                .filter(i -> contours.get(i).size() > 1)
                .boxed()
                .toList();
    }
}
