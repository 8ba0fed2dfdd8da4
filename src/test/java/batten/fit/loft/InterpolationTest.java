package batten.fit.loft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import batten.data.BadInputException;
import batten.data.Contour;
import batten.data.Contour.Closure;
import batten.data.Points;
import batten.fit.Settings;
import batten.fit.curve.CurveMethods;
import batten.spline.Curve;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterpolationTest {
    private static final Contour SIX = open(0, 0, 3, 4, 3, 5, 7, 5, 7, 14, 8, 14);

    static Settings settings(String... pairs) {
        Map<String, String> chosen = new HashMap<>();
        IntStream.range(0, pairs.length / 2).forEach(i -> chosen.put(pairs[2 * i], pairs[2 * i + 1]));
        return new Settings(chosen);
    }

    private static Contour open(double... xy) {
        return Contour.of(Points.of(2, xy)).with(Closure.OPEN);
    }

    private static String list(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(","));
    }

    private static void assertPasses(Interpolation through, Contour contour) {
        double[] t = through.parameters();
        for (int i = 0; i < contour.size(); i++) {
            assertThat(t[i])
                    .isBetween(
                            through.curve().knots().start(),
                            through.curve().knots().end());
            assertThat(through.curve().point(t[i]))
                    .containsExactly(contour.points().get(i), within(1e-8));
        }
    }

    @Test
    void chordParametersGetAveragedKnots() {
        Interpolation through = new Interpolation(SIX, settings("parameters", "chord"));
        assertThat(through.parameters()).containsExactly(new double[] {0, 0.25, 0.3, 0.5, 0.95, 1}, within(1e-15));
        assertThat(through.curve().knots().breaks())
                .containsExactly(new double[] {0, 0.35, 1.75 / 3, 1}, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform", "chord", "centripetal", "0.8", "universal"})
    void passesThroughRandomPointsOpenOrClosedAtEveryOrder(String parameters) {
        Random random = new Random(3);
        for (int trial = 0; trial < 140; trial++) {
            int size = 3 + random.nextInt(12);
            Contour contour = Contour.of(Points.of(3, random.doubles(3L * size).toArray()))
                    .with(trial % 2 == 0 ? Closure.OPEN : Closure.CLOSED);
            String weights = list(random.doubles(size, 0.5, 2).toArray());
            Settings settings = settings("parameters", parameters, "order", "" + (2 + trial % 7), "weights", weights);
            Interpolation through = new Interpolation(contour, settings);
            assertPasses(through, contour);
            assertThat(through.curve().distinctSize()).isEqualTo(size);
            Settings withItsKnots = settings.with(
                    LoftSettings.KNOTS,
                    LoftSettings.KNOTS.parse(list(through.curve().knots().toArray())));
            assertThat(new Interpolation(contour, withItsKnots).parameters())
                    .containsExactly(through.parameters(), within(1e-12));
        }
    }

    @Test
    void aCornerThatIsNotFollowedGetsANoteEvenAtTheLastPointOfARing() {
        Contour marked = SIX.withCorner(5, Contour.Corner.SHARP);
        assertThat(new Interpolation(marked, Settings.STANDARD).notes()).isEmpty();
        assertThat(new Interpolation(marked.with(Closure.CLOSED), Settings.STANDARD).notes())
                .containsExactly("Interpolation does not follow marked corners or end tangents.");
    }

    @Test
    void aClosedCurveHasNoSeam() {
        Curve ring = new Interpolation(SIX.with(Closure.CLOSED), Settings.STANDARD).curve();
        assertThat(ring.derivative(1, 2)).containsExactly(ring.derivative(0, 2), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0,0,0,0.01,0.02,1,1,1,1",
                "2 2 2 2 5 5 9 9 9 9",
                "0,1,2,3,4,5,6,7,8,9",
                "0,0,0,0,1/3,2/3,1,1,1,1"
            })
    void universalParametersSuitAnyKnots(String knots) {
        assertPasses(
                new Interpolation(SIX, settings("parameters", "universal", "knots", knots, "weights", "1,5,1,0.2,1,1")),
                SIX);
    }

    @Test
    void universalParametersAreAffineInvariant() {
        Settings universal = settings("parameters", "universal");
        double[] plain = new Interpolation(SIX, universal).curve().point(0.3);
        Contour stretched = open(0, 0, 30, 4, 30, 5, 70, 5, 70, 14, 80, 14);
        assertThat(new Interpolation(stretched, universal).curve().point(0.3))
                .containsExactly(new double[] {10 * plain[0], plain[1]}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"universal, 8", "uniform, 8", "chord, 6"})
    void repeatedPointsWork(String parameters, int controlPoints) {
        Contour contour = SIX.insert(2, 3, 5).insert(7, 8, 14);
        Interpolation through = new Interpolation(contour, settings("parameters", parameters));
        assertPasses(through, contour);
        assertThat(through.curve().size()).isEqualTo(controlPoints);
        assertThat(String.join("", through.notes()).contains("points 4 and 8")).isEqualTo(controlPoints == 6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "knots | 0,0,0,0,0.01,0.02,1,1,1,1 | point 2 has the parameter 0.25, which is not between knots 2 and 6",
                "knots | 0,0,0,0,0,0.5,1,1,1,1 | knots 2 to 5 are all 0",
                "knots | 0,0,0,0,0.6,0.5,1,1,1,1 | knot 6 (0.5) is less",
                "knots | 0,0,1,1 | need 10 knots, not 4",
                "weights | 1,1,0,1,1,1 | Weight 3 is 0",
                "weights | 1,1 | need 6 weights, not 2",
                "weights | 1,x | not 'x'"
            })
    void aRefusalNamesItsCause(String setting, String value, String cause) {
        assertThatThrownBy(() -> new Interpolation(SIX, settings("parameters", "chord", setting, value)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aRepeatWithAWeightOfItsOwnIsSingularUnderChordParameters() {
        assertThatThrownBy(() -> new Interpolation(SIX.insert(2, 3, 5), settings("weights", "1,1,1,2,1,1,1")))
                .hasMessageStartingWith("The system is singular: point 4 repeats the one before");
    }

    /** The matrix is circulant with rows (1, 4, 1) / 6, so its eigenvalues run from 1/3 to 1. */
    @ParameterizedTest
    @ValueSource(ints = {8, 1000})
    void aUniformRingHasTheConditionNumberThree(int size) {
        Contour ring = Contour.of(Points.of(2, new Random(1).doubles(2L * size).toArray()))
                .with(Closure.CLOSED);
        assertThat(new Interpolation(ring, settings("parameters", "uniform")).conditionNumber())
                .isCloseTo(3, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"refine", "incremental", "bisection", "least-squares"})
    void fittingMethodsTakeUniversalParametersToo(String method) {
        Contour wave = open(IntStream.range(0, 120)
                .mapToDouble(i -> i % 2 == 0 ? i / 20.0 : Math.sin(i / 20.0))
                .toArray());
        assertThat(CurveMethods.CATALOGUE
                        .named(method)
                        .fit(List.of(wave), settings("parameters", "universal", "tolerance", "0.1"))
                        .verdict()
                        .withinTolerance())
                .isTrue();
    }
}
