package batten.bench;

import batten.data.Contour;
import batten.data.Points;
import batten.fit.Fit;
import batten.fit.Settings;
import batten.fit.Tolerance;
import batten.fit.curve.CurveMethods;
import batten.fit.curve.CurveSettings;
import batten.spline.Curve;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** How a method grows with the points, on a wavy spiral whose noise is a fifth of the tolerance. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx2g")
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 2, time = 2)
public class LongCurveBenchmark {
    private static final double NOISE = 0.02;

    private final Settings settings = Settings.STANDARD.with(CurveSettings.TOLERANCE, Tolerance.absolute(5 * NOISE));

    @Param({"10000", "100000", "1000000"})
    public int points;

    @Param("compact")
    public String method;

    private Contour spiral;

    @Setup
    public void sample() {
        Random random = new Random(1);
        double[] flat = new double[2 * points];
        for (int i = 0; i < points; i++) {
            double angle = 5 * Math.PI * i / (points - 1);
            double radius = 10 + 6 * angle + 2 * Math.sin(5 * angle);
            flat[2 * i] = radius * Math.cos(angle) + random.nextDouble(-NOISE, NOISE);
            flat[2 * i + 1] = radius * Math.sin(angle) + random.nextDouble(-NOISE, NOISE);
        }
        spiral = Contour.of(Points.of(2, flat));
    }

    @Benchmark
    public Fit<Curve> fit() {
        return CurveMethods.CATALOGUE.named(method).fit(List.of(spiral), settings);
    }
}
