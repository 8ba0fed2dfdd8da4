package batten.fit.loft;

import batten.data.BadInputException;
import batten.data.Contour;
import batten.data.Grid;
import batten.fit.Catalogue;
import batten.fit.Fit;
import batten.fit.Method;
import batten.fit.Monitor;
import batten.fit.Setting;
import batten.fit.Settings;
import batten.fit.Steps;
import batten.fit.curve.CurveSettings;
import batten.spline.Curve;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** {@link Interpolation} and {@link Loft} as methods of one step. They ask for no tolerance. */
public final class LoftMethods {
    /** Its step carries the parameters of the points as a highlight. */
    public static final Method<List<Contour>, Curve> INTERPOLATE = new OneStep<>(
            "interpolate",
            "The NURBS curve through every point.",
            List.of(LoftSettings.PARAMETERS, CurveSettings.ORDER, LoftSettings.KNOTS, LoftSettings.WEIGHTS),
            Curve::distinctSize,
            LoftMethods::interpolate);

    public static final Method<Grid, Loft> LOFT = new OneStep<>(
            "loft",
            "The NURBS surface through every point of every row.",
            List.of(
                    LoftSettings.PARAMETERS,
                    CurveSettings.ORDER,
                    LoftSettings.SHORT_ROWS,
                    LoftSettings.CLOSURE,
                    LoftSettings.KNOTS_U,
                    LoftSettings.KNOTS_V,
                    LoftSettings.WEIGHTS_U,
                    LoftSettings.WEIGHTS_V,
                    LoftSettings.WEIGHTS),
            Loft::controlPoints,
            (grid, settings, monitor) -> List.of(new Loft(grid, settings).asStep(monitor)));

    public static final Catalogue<List<Contour>, Curve> CURVES = new Catalogue<>(List.of(INTERPOLATE));
    public static final Catalogue<Grid, Loft> SURFACES = new Catalogue<>(List.of(LOFT));

    private interface Solver<D, M> {
        List<Steps<M>> solve(D data, Settings settings, Monitor<M> monitor);
    }

    private record OneStep<D, M>(
            String name, String description, List<Setting<?>> settings, ToIntFunction<M> size, Solver<D, M> solver)
            implements Method<D, M> {
        @Override
        public Fit<M> fit(D data, Settings given, Monitor<M> monitor) {
            settings.forEach(given::get);
            return Fit.of(name, Double.POSITIVE_INFINITY, size, () -> solver.solve(data, given, monitor));
        }
    }

    private LoftMethods() {}

    private static List<Steps<Curve>> interpolate(List<Contour> contours, Settings settings, Monitor<Curve> monitor) {
        if (contours.isEmpty()) {
            throw new BadInputException("There are no points to interpolate.");
        }
        return IntStream.range(0, contours.size())
                .mapToObj(part -> through(contours, part, settings).asStep(part, monitor))
                .toList();
    }

    private static Interpolation through(List<Contour> contours, int part, Settings settings) {
        try {
            return new Interpolation(contours.get(part), LoftSettings.forCurve(part, settings));
        } catch (BadInputException refusal) {
            throw contours.size() == 1
                    ? refusal
                    : new BadInputException("Contour " + (part + 1) + ": " + refusal.getMessage(), refusal);
        }
    }
}
