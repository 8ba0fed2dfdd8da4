package batten.document.compare;

import batten.data.Points;
import batten.data.UnitBox;
import batten.fit.loft.Loft;
import batten.linalg.Vectors;
import batten.scene.Tessellation;
import batten.spline.Curve;
import batten.spline.Surface;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Measures a surface at the Gauss points of a fixed lattice, so a peak or a fold much narrower than a span is blunted. */
public final class SurfaceFigures {
    private static final int STEPS = 32;

    private final Surface surface;
    private final double[] us;
    private final double[] vs;
    private final DoubleSummaryStatistics curvatures = new DoubleSummaryStatistics();

    private SurfaceFigures(Surface inBox) {
        surface = inBox;
        us = Tessellation.lattice(surface.knotsU(), STEPS);
        vs = Tessellation.lattice(surface.knotsV(), STEPS);
    }

    public static Figures of(Loft loft) {
        return of(
                loft.surface(),
                gauge -> OptionalInt.of(Arrays.stream(loft.parametersU())
                        .distinct()
                        .mapToInt(u -> gauge.inflectionsAlong(u, loft.isClosed()))
                        .sum()),
                loft.conditionNumber());
    }

    /** Without rows of points, it has neither inflections nor a condition number. */
    static Figures of(Surface surface) {
        return of(surface, gauge -> OptionalInt.empty(), Double.NaN);
    }

    private static Figures of(
            Surface surface, Function<SurfaceFigures, OptionalInt> inflections, double conditionNumber) {
        double[] control = surface.controlPoints();
        UnitBox box = new UnitBox(Points.of(3, control).bounds());
        SurfaceFigures gauge = new SurfaceFigures(surface.withControlPoints(box.toBox(control)));
        double area = gauge.integral(gauge::areaElement);
        double energy = gauge.integral((u, v) -> gauge.bending(u, v) * gauge.areaElement(u, v));
        return new Figures(
                area * box.scale() * box.scale(),
                energy,
                gauge.curvatures.getMax() / box.scale(),
                inflections.apply(gauge),
                OptionalInt.empty(),
                conditionNumber);
    }

    private double integral(DoubleBinaryOperator f) {
        return integral(us, u -> integral(vs, v -> f.applyAsDouble(u, v)));
    }

    private static double integral(double[] lattice, DoubleUnaryOperator f) {
        return IntStream.range(1, lattice.length)
                .mapToDouble(i -> Calculus.gauss(f, lattice[i - 1], lattice[i]))
                .sum();
    }

    private double areaElement(double u, double v) {
        return Vectors.norm(Vectors.cross(surface.derivative(u, v, 1, 0), surface.derivative(u, v, 0, 1)));
    }

    /** The sum of the squared principal curvatures. The larger of them is kept for the peak. */
    private double bending(double u, double v) {
        double mean = surface.meanCurvature(u, v);
        double spread = Math.max(mean * mean - surface.gaussianCurvature(u, v), 0);
        curvatures.accept(Math.abs(mean) + Math.sqrt(spread));
        return 2 * (mean * mean + spread);
    }

    /** Where a row turns from bending towards the surface's normal to bending away from it. */
    private int inflectionsAlong(double u, boolean ring) {
        Curve row = surface.curveAtU(u);
        return Calculus.signChanges(
                row.pieces().stream()
                        .filter(CurveFigures::bends)
                        .flatMapToDouble(piece -> Calculus.samples(piece.start(), piece.end()))
                        .map(v -> Vectors.dot(row.curvatureVector(v), surface.normal(u, v))),
                CurveFigures.STRAIGHT,
                ring);
    }
}
