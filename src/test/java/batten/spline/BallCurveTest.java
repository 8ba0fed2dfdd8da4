package batten.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BallCurveTest {
    @Test
    void theCubicBasisIsThePapersEquation3() {
        double t = 0.3;
        double[] expected = {1 - 2 * t + t * t, 2 * t - 4 * t * t + 2 * t * t * t, 2 * t * t - 2 * t * t * t, t * t};
        assertThat(BallCurve.basis(3, t)).containsExactly(expected, within(1e-15));
    }

    @Test
    void theCubicsBezierHandlesAreTwoThirdsOfItsOwn() {
        assertThat(BallCurve.of(1, 0, 3, 9, 30).toBezier().controlPoints())
                .containsExactly(new double[] {0, 2, 16, 30}, within(1e-14));
    }

    @Property(seed = "1")
    void everyOddDegreeSumsToOneAndConvertsExactly(@ForAll long seed, @ForAll @IntRange(max = 5) int m) {
        Random random = new Random(seed);
        double t = random.nextDouble();
        BallCurve ball = BallCurve.of(3, random.doubles(3L * (2 * m + 2)).toArray());
        assertThat(Arrays.stream(BallCurve.basis(2 * m + 1, t)).sum()).isCloseTo(1, within(1e-14));
        assertThat(ball.toCurve().point(t)).containsExactly(ball.point(t), within(1e-14));
    }

    @Test
    void equalMiddleControlPointsMakeAQuadratic() {
        assertThat(BallCurve.of(2, 0, 0, 1, 2, 1, 2, 3, 1).toCurve().derivative(0.4, 3))
                .containsExactly(new double[2], within(1e-13));
    }
}
