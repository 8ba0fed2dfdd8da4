package batten.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KnotVectorTest {
    @Property(seed = "1")
    void theBasisIsAPartitionOfUnity(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int degree) {
        Random random = new Random(seed);
        KnotVector knots = RandomSplines.knots(random, degree);
        double[] values = new double[degree + 1];
        for (double t : new double[] {0, 1, knots.knot(degree + 1), random.nextDouble()}) {
            knots.basis(knots.spanOf(t), t, values);
            assertThat(Arrays.stream(values).sum()).isCloseTo(1, within(1e-14));
            assertThat(Arrays.stream(values).min().orElseThrow()).isNotNegative();
        }
    }

    /** Marsden's identity: (t - y)^degree has the coefficients (t[i+1] - y) … (t[i+degree] - y). */
    @Property(seed = "2")
    void polynomialsAndTheirDerivativesAreReproduced(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int degree) {
        Random random = new Random(seed);
        KnotVector knots = RandomSplines.knots(random, degree);
        double y = random.nextDouble();
        double[] coefficients = new double[knots.size()];
        Arrays.setAll(
                coefficients,
                i -> Arrays.stream(knots.toArray(), i + 1, i + 1 + degree)
                        .reduce(1, (product, knot) -> product * (knot - y)));
        Curve curve = Curve.of(knots, 1, coefficients);
        double t = random.nextDouble();
        double factor = 1;
        for (int order = 0; order <= Math.min(degree, 3); factor *= degree - order++) {
            assertThat(curve.derivative(t, order)[0]).isCloseTo(factor * Math.pow(t - y, degree - order), within(1e-8));
        }
        assertThat(curve.derivative(t, degree + 1)[0]).isZero();
    }

    @Property(seed = "3")
    void grevilleAbscissaeAreTheCoefficientsOfT(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int degree) {
        Random random = new Random(seed);
        KnotVector knots = RandomSplines.knots(random, degree);
        double[] abscissae = new double[knots.size()];
        Arrays.setAll(abscissae, knots::greville);
        double t = random.nextDouble();
        assertThat(Curve.of(knots, 1, abscissae).point(t)[0]).isCloseTo(t, within(1e-14));
    }

    @Property(seed = "4")
    void refinementWeightsAgreeWithInsertingKnotsOneByOne(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int degree) {
        Random random = new Random(seed);
        Curve coarse = RandomSplines.open(random, degree, 1);
        Curve fine = coarse.insertKnot(random.nextDouble())
                .insertKnot(random.nextDouble())
                .insertKnot(random.nextDouble());
        double[] weights = new double[degree + 1];
        for (int i = 0; i < fine.size(); i++) {
            int first = coarse.knots().refinementWeights(fine.knots(), i, weights) - degree;
            double sum = 0;
            for (int j = 0; j <= degree; j++) {
                sum += weights[j] * coarse.controlPoint(first + j)[0];
            }
            assertThat(sum).isCloseTo(fine.controlPoint(i)[0], within(1e-9));
        }
    }

    @Test
    void theUniformCubicHasItsTextbookValues() {
        KnotVector knots = KnotVector.periodic(3, 0, 1, 2, 3, 4);
        double[] values = new double[4];
        knots.basis(knots.spanOf(1.5), 1.5, values);
        assertThat(values).containsExactly(new double[] {1 / 48.0, 23 / 48.0, 23 / 48.0, 1 / 48.0}, within(1e-15));
    }

    @Test
    void aSpanIsNeverEmpty() {
        KnotVector knots = KnotVector.clamped(2, 0, 0.5, 0.5, 1);
        assertThat(new int[] {knots.spanOf(-1), knots.spanOf(0.5), knots.spanOf(1), knots.spanOf(2)})
                .containsExactly(2, 4, 4, 4);
        assertThat(new int[] {
                    knots.multiplicity(0), knots.multiplicity(0.5), knots.multiplicity(0.7), knots.multiplicity(1)
                })
                .containsExactly(3, 2, 0, 3);
    }

    @Test
    void knotsOnBothSidesOfTheDomainAreCounted() {
        KnotVector knots = KnotVector.of(3, 0, 1, 1, 2, 3, 4, 4, 5);
        assertThat(DoubleStream.of(-1, 0, 1, 1.5, 2, 3, 4, 5, 6).mapToInt(knots::multiplicity))
                .containsExactly(0, 1, 2, 0, 1, 1, 2, 1, 0);
    }

    @Test
    void knotsThatMakeNoBasisAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> KnotVector.of(1, 0, 2, 1, 3));
        assertThatIllegalArgumentException().isThrownBy(() -> KnotVector.of(1, 0, 1, 1, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> KnotVector.of(3, 0, 0, 1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> KnotVector.clamped(1, 0, Double.NaN));
    }
}
