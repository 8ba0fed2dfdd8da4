package batten.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import batten.linalg.Vectors;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NearestPointTest {
    @Property(seed = "1")
    void noSampleOfATangledCurveIsNearer(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 7) int degree,
            @ForAll @IntRange(min = 2, max = 3) int dimension) {
        Random random = new Random(seed);
        Curve curve = RandomSplines.open(random, degree, dimension);
        NearestPoint nearest = new NearestPoint(curve);
        List<double[]> samples = IntStream.rangeClosed(0, 2000)
                .mapToObj(i -> curve.point(i / 2000.0))
                .toList();
        for (int trial = 0; trial < 20; trial++) {
            double[] point = random.doubles(dimension, -0.2, 1.2).toArray();
            Foot foot = nearest.footOf(point);
            double sampled = samples.stream()
                    .mapToDouble(sample -> Vectors.distance(sample, point))
                    .min()
                    .orElseThrow();
            assertThat(foot.distance()).isLessThanOrEqualTo(sampled + 1e-9);
            assertThat(Vectors.distance(curve.point(foot.t()), point)).isCloseTo(foot.distance(), within(1e-12));
        }
    }

    /** The curve drifts along x in loops. It has too many spans to be cut at once, or for all their arcs to be kept. */
    @Test
    void noSampleOfAVeryLongTangleIsNearer() {
        Random random = new Random(1);
        int size = 25_000;
        double[] control = IntStream.range(0, 2 * size)
                .mapToDouble(at -> (at % 2 == 0 ? at / 2.0 : 0) + random.nextDouble(-3, 3))
                .toArray();
        Curve curve = Curve.of(KnotVector.uniform(3, size), 2, control);
        NearestPoint nearest = new NearestPoint(curve);
        for (int trial = 0; trial < 1000; trial++) {
            double[] point = {random.nextDouble(20, size - 20), random.nextDouble(-3, 3)};
            double sampled = IntStream.rangeClosed(-600, 600)
                    .mapToDouble(i -> Vectors.distance(curve.point((point[0] + i / 40.0) / size), point))
                    .min()
                    .orElseThrow();
            Foot foot = nearest.footOf(point);
            assertThat(foot.distance()).isLessThanOrEqualTo(sampled + 1e-9);
            assertThat(Vectors.distance(curve.point(foot.t()), point)).isCloseTo(foot.distance(), within(1e-9));
        }
    }

    /** From (0, 1), the parabola y = x² is nearest at x² = 1/2; the foot at its vertex is the farthest nearby. */
    @Test
    void findsTheClosedFormFootOnAParabola() {
        Foot foot = new NearestPoint(Curve.of(KnotVector.clamped(2, -1, 1), 2, -1, 1, 0, -1, 1, 1)).footOf(0, 1);
        assertThat(Math.abs(foot.t())).isCloseTo(Math.sqrt(0.5), within(1e-12));
        assertThat(foot.distance()).isCloseTo(Math.sqrt(0.75), within(1e-15));
    }

    @Test
    void findsACuspAndAnEnd() {
        NearestPoint nearest = new NearestPoint(Curve.of(KnotVector.uniform(3, 4), 2, 0, 0, 1, 1, 0, 1, 1, 0));
        assertThat(nearest.footOf(0.5, 2).distance()).isCloseTo(1.25, within(1e-12));
        assertThat(nearest.footOf(-3, -4)).isEqualTo(new Foot(0, 5));
    }
}
