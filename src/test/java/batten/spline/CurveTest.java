package batten.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import batten.linalg.Vectors;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CurveTest {
    @Property(seed = "1")
    void insertingAKnotLeavesTheShapeAlone(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int degree, @ForAll boolean periodic) {
        Random random = new Random(seed);
        Curve curve = periodic ? RandomSplines.periodic(random, degree, 3) : RandomSplines.open(random, degree, 2);
        Curve finer = curve.insertKnot(random.nextDouble());
        assertThat(finer.distinctSize()).isEqualTo(curve.distinctSize() + 1);
        assertThat(largestGap(curve, finer)).isLessThan(1e-10);
    }

    @Property(seed = "2")
    void removingAnInsertedKnotGivesTheCurveBack(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int degree) {
        Random random = new Random(seed);
        Curve curve = RandomSplines.open(random, degree, 3);
        double t = random.nextDouble();
        Curve finer = curve.insertKnot(t);
        int index = finer.knots().spanOf(t);
        assertThat(finer.removalBound(index)).isLessThan(1e-13);
        assertThat(finer.removeKnot(index).controlPoints()).containsExactly(curve.controlPoints(), within(1e-11));
    }

    @Property(seed = "3")
    void removingANeededKnotStaysWithinItsBoundAndKeepsTheEnds(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int degree) {
        Random random = new Random(seed);
        Curve curve = RandomSplines.open(random, degree, 2);
        int index = degree + 1 + random.nextInt(curve.size() - degree - 1);
        Curve coarser = curve.removeKnot(index);
        assertThat(largestGap(curve, coarser)).isLessThanOrEqualTo(curve.removalBound(index) + 1e-12);
        assertThat(coarser.point(0)).isEqualTo(curve.point(0));
        assertThat(coarser.point(1)).isEqualTo(curve.point(1));
    }

    @Property(seed = "4")
    void aPeriodicCurveHasNoSeam(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int degree) {
        Curve curve = RandomSplines.periodic(new Random(seed), degree, 2);
        for (int order = 0; order < degree; order++) {
            double[] atStart = curve.derivative(0, order);
            assertThat(Vectors.distance(atStart, curve.derivative(1, order)))
                    .isLessThan(1e-9 * (1 + Vectors.norm(atStart)));
        }
    }

    @Property(seed = "5")
    void thePiecesAreTheCurve(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int degree) {
        Curve curve = RandomSplines.open(new Random(seed), degree, 3);
        for (Bezier piece : curve.pieces()) {
            Bezier quarter = piece.elevated().halves().get(1).halves().get(0);
            assertThat(quarter.controlPoint(degree + 1)).containsExactly(curve.point(quarter.end()), within(1e-13));
        }
    }

    @Test
    void aParabolaHasItsClosedFormCurvature() {
        Curve parabola = Curve.of(KnotVector.clamped(2, -1, 1), 2, -1, 1, 0, -1, 1, 1);
        for (double x = -1; x <= 1; x += 0.25) {
            assertThat(parabola.signedCurvature(x)).isCloseTo(2 / Math.pow(1 + 4 * x * x, 1.5), within(1e-14));
        }
        assertThat(parabola.curvatureVector(0)).containsExactly(new double[] {0, 2}, within(1e-14));
    }

    @Test
    void theTwistedCubicHasItsClosedFormCurvature() {
        Curve twisted = Curve.of(KnotVector.uniform(3, 4), 3, 0, 0, 0, 1 / 3.0, 0, 0, 2 / 3.0, 1 / 3.0, 0, 1, 1, 1);
        assertThat(twisted.curvature(1)).isCloseTo(Math.sqrt(76) / Math.pow(14, 1.5), within(1e-14));
    }

    private static double largestGap(Curve a, Curve b) {
        return IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> Vectors.distance(a.point(i / 200.0), b.point(i / 200.0)))
                .max()
                .orElseThrow();
    }
}
