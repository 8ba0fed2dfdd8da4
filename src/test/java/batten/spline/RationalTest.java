package batten.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import batten.linalg.Vectors;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {
    private static final double W = Math.sqrt(0.5);
    private static final Curve CIRCLE = Curve.of(KnotVector.clamped(2, 0, 1, 1, 2, 2, 3, 3, 4), 2, new double[] {
                2, 0, 2, 2, 0, 2, -2, 2, -2, 0, -2, -2, 0, -2, 2, -2, 2, 0
            })
            .withWeights(1, W, 1, W, 1, W, 1, W, 1)
            .asClosed();

    /** Half the circle, turned about the x axis: both end rows collapse to poles. */
    private static Surface sphere() {
        double[] control = new double[5 * 9 * 3];
        double[] weights = new double[5 * 9];
        for (int at = 0; at < weights.length; at++) {
            double[] profile = CIRCLE.controlPoint(at / 9);
            double[] ring = CIRCLE.controlPoint(at % 9);
            control[3 * at] = profile[0];
            control[3 * at + 1] = profile[1] * ring[0] / 2;
            control[3 * at + 2] = profile[1] * ring[1] / 2;
            weights[at] = CIRCLE.weight(at / 9) * CIRCLE.weight(at % 9);
        }
        return Surface.of(KnotVector.clamped(2, 0, 1, 1, 2), CIRCLE.knots(), control)
                .withWeights(weights);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 1, 2.71, 4})
    void aCircleIsExactWithAKnotMoreToo(double t) {
        assertThat(Vectors.norm(CIRCLE.point(t))).isCloseTo(2, within(1e-14));
        assertThat(CIRCLE.signedCurvature(t)).isCloseTo(0.5, within(1e-13));
        assertThat(CIRCLE.insertKnot(2.5).point(t)).containsExactly(CIRCLE.point(t), within(1e-14));
    }

    @Test
    void theThirdDerivativeIsTheSlopeOfTheSecond() {
        double[] slope = Vectors.difference(CIRCLE.derivative(0.3 + 1e-6, 2), CIRCLE.derivative(0.3 - 1e-6, 2));
        assertThat(CIRCLE.derivative(0.3, 3))
                .containsExactly(Arrays.stream(slope).map(x -> x / 2e-6).toArray(), within(1e-6));
    }

    @Test
    void piecesKeepTheShapeWhenHalvedOrElevated() {
        Bezier piece = CIRCLE.pieces().get(1);
        assertThat(piece.elevated().halves().get(1).controlPoint(0)).containsExactly(CIRCLE.point(1.5), within(1e-14));
        assertThat(piece.gapTo(piece.elevated())).isLessThan(1e-14);
    }

    @Test
    void noSampleOfAWeightedRingIsNearerThanTheFoot() {
        Random random = new Random(5);
        for (int trial = 0; trial < 40; trial++) {
            Curve ring = Curve.periodic(
                            KnotVector.periodic(3, 0, 1, 3, 4, 5, 7),
                            2,
                            random.doubles(10).toArray())
                    .withWeights(random.doubles(5, -4, 4).map(Math::exp).toArray());
            double[] point = random.doubles(2).toArray();
            Foot foot = new NearestPoint(ring).footOf(point);
            double sampled = IntStream.range(0, 2000)
                    .mapToDouble(i -> Vectors.distance(ring.point(7.0 * i / 2000), point))
                    .min()
                    .orElseThrow();
            assertThat(foot.distance()).isLessThanOrEqualTo(sampled + 1e-12);
            assertThat(Vectors.distance(ring.insertKnot(0.5).point(foot.t()), point))
                    .isCloseTo(foot.distance(), within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 1, 1.9, 2})
    void aSphereHasItsNormalAndCurvatureUpToThePoles(double u) {
        Surface sphere = sphere();
        double[] point = sphere.point(u, 2.3);
        assertThat(Vectors.norm(point)).isCloseTo(2, within(1e-14));
        assertThat(sphere.normal(u, 2.3)).containsExactly(Vectors.unit(point), within(1e-5));
        assertThat(sphere.gaussianCurvature(u, 2.3)).isCloseTo(0.25, within(1e-3));
        assertThat(sphere.curveAtU(u).point(2.3)).containsExactly(point, within(1e-14));
        assertThat(sphere.curveAtV(2.3).derivative(u, 2))
                .containsExactly(sphere.derivative(u, 2.3, 2, 0), within(1e-12));
    }

    @Test
    void aSaddleHasNegativeCurvature() {
        KnotVector line = KnotVector.uniform(1, 2);
        Surface saddle = Surface.of(line, line, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 1);
        assertThat(saddle.gaussianCurvature(0.5, 1)).isCloseTo(-1 / (2.25 * 2.25), within(1e-14));
    }
}
