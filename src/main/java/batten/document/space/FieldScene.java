package batten.document.space;

import batten.data.Decimals;
import batten.data.Mesh;
import batten.data.Points;
import batten.data.Scatter;
import batten.document.space.SpaceDisplay.Part;
import batten.fit.Highlight;
import batten.scene.space.AxisBox;
import batten.scene.space.Camera;
import batten.scene.space.Range;
import batten.scene.space.Segments;
import batten.scene.space.Shape;
import batten.scene.space.SpaceInk;
import batten.scene.space.SpaceScene;
import batten.scene.space.Tint;
import batten.scene.space.Vec3;
import batten.spline.Hypervolume;
import batten.spline.KnotVector;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the scene of a fitted field: a graph for one input, a height surface for two, and for more a slice with the
 * data points near it. {@code new FieldScene(model, data).build()} is enough; every other setting is optional.
 */
public final class FieldScene {
    private final Hypervolume model;
    private final Scatter data;
    private SpaceDisplay display = SpaceDisplay.FIELD;
    private FieldSlice slice;
    private double @Nullable [] errors;
    private List<Highlight> highlights = List.of();
    private List<String> names = List.of();
    private @Nullable ToDoubleFunction<double[]> truth;

    public FieldScene(Hypervolume model, Scatter data) {
        this.model = model;
        this.data = data;
        this.slice = FieldSlice.middle(data);
    }

    /** The data alone, as before a fit has a model. */
    public static FieldScene unfitted(Scatter data) {
        List<KnotVector> knots = IntStream.range(0, data.sites().dimension())
                .mapToObj(input -> Range.of("", data.sites().column(input)).opened())
                .map(range -> KnotVector.clamped(1, range.min(), range.max()))
                .toList();
        int values = data.values().dimension();
        double[] level = new double[values << knots.size()];
        Arrays.setAll(level, i -> data.values().get(0, i % values));
        return new FieldScene(Hypervolume.of(knots, values, level), data)
                .display(new SpaceDisplay(Set.of(Part.POINTS), SpaceDisplay.Colouring.PLAIN));
    }

    public FieldScene display(SpaceDisplay chosen) {
        display = chosen;
        return this;
    }

    public FieldScene slice(FieldSlice chosen) {
        slice = chosen;
        return this;
    }

    /** One for each site, as the judge measures them. Without these, an error is the gap in the value shown. */
    public FieldScene errors(double[] judged) {
        errors = judged.clone();
        return this;
    }

    /** A place has a coordinate for each input, and may go on with the values; if not, it is put on the model. */
    public FieldScene highlights(List<Highlight> ofStep) {
        highlights = List.copyOf(ofStep);
        return this;
    }

    /** Those of the inputs, then those of the values. */
    public FieldScene names(List<String> ofColumns) {
        names = List.copyOf(ofColumns);
        return this;
    }

    /** The true value at a site, to be drawn as glass. */
    public FieldScene truth(ToDoubleFunction<double[]> function) {
        truth = function;
        return this;
    }

    public SpaceScene build() {
        Hypervolume shown = slice.of(model);
        Relief relief = Relief.of(shown);
        Relief overlay = overlay(shown);
        Points net = display.shows(Part.CONTROL_NET) ? Relief.controlPoints(shown) : Points.of(3);
        Range heights = Range.of(name(model.inputs() + slice.value()), relief.heights());
        Range vertical = Range.of(
                heights.name(),
                relief.heights(),
                data.values().column(slice.value()),
                net.column(2),
                overlay == null ? new double[0] : overlay.heights());
        Staging staging = new Staging(box(shown, vertical.rounded()), display);
        double[] fitted = fitted();
        double[] gaps = errors != null ? errors : gaps(fitted);
        int[] near = IntStream.range(0, data.size())
                .filter(i -> slice.isNear(model, data.sites().get(i)))
                .toArray();
        Points points = places(near, data.values().column(slice.value()));
        if (isGraph()) {
            staging.addLines(relief.wires(1), SpaceInk.MODEL, 2.2);
        } else {
            addSurface(staging, relief, heights, points, near, gaps);
        }
        addData(staging, points, places(near, fitted), near, gaps);
        addNet(staging, net, shown);
        if (overlay != null) {
            addOverlay(staging, overlay);
        }
        highlights.forEach(highlight -> addMarkers(staging, highlight));
        return staging.scene(
                held(),
                isGraph()
                        ? Camera.OBLIQUE.facing(Camera.View.FRONT).withPerspective(false)
                        : uphill(staging.box(), points));
    }

    /** The oblique view from the quarter where the data is lowest, so that hills hide little. */
    private static Camera uphill(AxisBox box, Points points) {
        double mean = Arrays.stream(points.column(2)).average().orElse(0);
        Vec3 ascent = Vec3.ZERO;
        for (int i = 0; i < points.size(); i++) {
            ascent = ascent.plus(box.toBox(Vec3.of(points, i)).times(points.get(i, 2) - mean));
        }
        int quarter = ascent.x() <= 0 ? (ascent.y() >= 0 ? 0 : 1) : (ascent.y() < 0 ? 2 : 3);
        return Camera.OBLIQUE.orbit(90 * quarter, 0, Vec3.ZERO);
    }

    /** "wind = 11.5": where the slice lies. */
    private String held() {
        return IntStream.range(0, model.inputs())
                .filter(input -> !slice.inputs().contains(input))
                .mapToObj(input ->
                        name(input) + " = " + Decimals.rounded(slice.site().get(input), 7))
                .collect(Collectors.joining(", "));
    }

    private boolean isGraph() {
        return model.inputs() == 1;
    }

    private @Nullable Relief overlay(Hypervolume shown) {
        ToDoubleFunction<double[]> function = truth;
        return function == null
                ? null
                : new Relief(shown.knots(), (x, y) -> function.applyAsDouble(slice.siteAt(x, y)));
    }

    private AxisBox box(Hypervolume shown, Range vertical) {
        List<Range> plan = IntStream.range(0, shown.inputs())
                .mapToObj(axis -> {
                    KnotVector knots = shown.knots().get(axis);
                    return new Range(name(slice.inputs().get(axis)), knots.start(), knots.end());
                })
                .toList();
        return isGraph() ? AxisBox.graph(plan.get(0), vertical) : AxisBox.relief(plan.get(0), plan.get(1), vertical);
    }

    private String name(int column) {
        return name(column, names, data);
    }

    /** The column's own name, or else one that suits its place among the inputs and values. */
    public static String name(int column, List<String> names, Scatter data) {
        int inputs = data.sites().dimension();
        if (column < names.size()) {
            return names.get(column);
        }
        if (column < inputs) {
            return inputs > 2 ? "input " + (column + 1) : column == 0 ? "x" : "y";
        }
        return data.values().dimension() > 1 ? "value " + (column - inputs + 1) : inputs == 2 ? "z" : "value";
    }

    private double[] fitted() {
        Hypervolume.Evaluator evaluator = model.evaluator();
        double[] values = new double[model.values()];
        double[] fitted = new double[data.size()];
        for (int i = 0; i < fitted.length; i++) {
            evaluator.evaluate(data.sites().get(i), values);
            fitted[i] = values[slice.value()];
        }
        return fitted;
    }

    private double[] gaps(double[] fitted) {
        double[] gaps = new double[fitted.length];
        Arrays.setAll(gaps, i -> Math.abs(data.values().get(i, slice.value()) - fitted[i]));
        return gaps;
    }

    private Points places(int[] sites, double[] heights) {
        return Points.of(
                3,
                Arrays.stream(sites)
                        .mapToObj(i -> place(data.sites().get(i), heights[i]).toArray())
                        .toList());
    }

    private Vec3 place(double[] site, double height) {
        return new Vec3(
                site[slice.inputs().get(0)], isGraph() ? 0 : site[slice.inputs().get(1)], height);
    }

    private void addSurface(Staging staging, Relief relief, Range heights, Points points, int[] near, double[] gaps) {
        Mesh mesh = relief.mesh();
        double[] nearGaps = Arrays.stream(near).mapToDouble(i -> gaps[i]).toArray();
        UnaryOperator<Vec3> toPlan = place -> staging.box().toBox(place).with(2, 0);
        staging.addSurface(
                mesh,
                staging.colours(heights, gaps, places -> ErrorSpread.onto(places, points, nearGaps, toPlan)),
                () -> relief.wires(40));
        Segments knotLines = new Segments();
        for (int axis = 0; axis < 2; axis++) {
            knotLines.addContours(mesh, axis, addedKnots(slice.inputs().get(axis)));
        }
        staging.addLines(knotLines.ends(), SpaceInk.CHANGE, 1.8);
    }

    private double[] addedKnots(int input) {
        return Staging.addedKnots(highlights, input, model.knots().get(input));
    }

    private void addData(Staging staging, Points points, Points feet, int[] near, double[] gaps) {
        if (display.shows(Part.WHISKERS)) {
            staging.addWhiskers(points, feet);
        }
        if (display.shows(Part.POINTS)) {
            staging.addPoints(points, near);
        }
        if (display.shows(Part.WORST_POINT)) {
            staging.addWorst(points, near, gaps);
        }
    }

    private void addNet(Staging staging, Points net, Hypervolume shown) {
        int columns = isGraph() ? 1 : shown.knots().get(1).size();
        staging.addLines(new Segments().addGrid(net, columns, 1).ends(), SpaceInk.NET, 1);
        if (net.size() <= 900) {
            staging.add(new Shape.Dots(staging.box(), net, Tint.of(SpaceInk.NET), 1.9));
        }
    }

    private void addOverlay(Staging staging, Relief overlay) {
        staging.addLines(overlay.wires(20), SpaceInk.GLASS_WIRE, isGraph() ? 1.4 : 0.8);
        if (!isGraph()) {
            staging.add(new Shape.Surface(staging.box(), overlay.mesh(), Tint.of(SpaceInk.GLASS)));
        }
    }

    private void addMarkers(Staging staging, Highlight highlight) {
        boolean knotOnGraph = highlight.kind() == Highlight.Kind.KNOTS_ADDED && isGraph();
        boolean moved = highlight.kind() == Highlight.Kind.CONTROL_POINT_MOVED && display.shows(Part.CONTROL_NET);
        if (highlight.kind() != Highlight.Kind.TARGET && !knotOnGraph && !moved) {
            return;
        }
        for (int i = 0; i < highlight.places().size(); i++) {
            double[] at = highlight.places().get(i);
            double[] site = Arrays.copyOf(at, model.inputs());
            int column = model.inputs() + slice.value();
            if (slice.isNear(model, site)) {
                double height = column < at.length ? at[column] : model.at(site)[slice.value()];
                staging.mark(place(site, height), moved ? SpaceInk.NET : SpaceInk.CHANGE, "");
            }
        }
    }
}
