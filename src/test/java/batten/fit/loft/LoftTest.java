package batten.fit.loft;

import static batten.fit.loft.InterpolationTest.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import batten.data.Grid;
import batten.data.Points;
import batten.fit.Settings;
import batten.linalg.Vectors;
import batten.spline.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoftTest {
    /** Parallels of the unit sphere from its pole, with so many points each, over an angle. */
    private static Grid cap(double angle, int... counts) {
        List<Points> rows = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            double polar = 0.2 * i;
            double step = angle / Math.max(counts[i] - 1, 1);
            rows.add(Points.of(
                    3,
                    IntStream.range(0, counts[i])
                            .mapToObj(j -> new double[] {
                                Math.sin(polar) * Math.cos(j * step),
                                Math.sin(polar) * Math.sin(j * step),
                                Math.cos(polar)
                            })
                            .toList()));
        }
        return new Grid(rows);
    }

    private static void assertPasses(Loft loft) {
        Points at = loft.parameters();
        Points points = loft.grid().points();
        for (int i = 0; i < points.size(); i++) {
            assertThat(loft.surface().point(at.get(i, 0), at.get(i, 1))).containsExactly(points.get(i), within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform", "chord", "centripetal", "universal"})
    void passesThroughShortRepeatedAndCollapsedRows(String parameters) {
        List<Points> rows = new ArrayList<>(cap(2, 1, 4, 7, 9, 9, 6).rows());
        rows.add(3, rows.get(3));
        for (String rule : List.of("pad", "resample")) {
            assertPasses(new Loft(new Grid(rows), settings("parameters", parameters, "short-rows", rule)));
        }
    }

    @Test
    void paddingRepeatsTheLastPoint() {
        Loft loft = new Loft(cap(2, 1, 4, 7), settings("parameters", "universal", "short-rows", "pad"));
        assertThat(loft.surface().point(loft.parametersU()[1], loft.parametersV()[5]))
                .containsExactly(loft.grid().row(1).get(3), within(1e-14));
    }

    @Test
    void resampledRowsStayOnTheSphere() {
        Surface surface = new Loft(cap(2, 1, 6, 7, 9, 12, 8), Settings.STANDARD).surface();

        for (int u = 0; u <= 30; u++) {
            for (int v = 0; v <= 30; v++) {
                assertThat(Vectors.norm(surface.point(u / 30.0, v / 30.0))).isCloseTo(1, within(0.005));
            }
        }
    }

    @Test
    void ringsCloseWithoutASeam() {
        Loft loft = new Loft(cap(2 * Math.PI, 1, 13, 13, 13, 13, 13), Settings.STANDARD);
        assertPasses(loft);
        assertThat(loft.controlPoints()).isEqualTo(6 * 12);
        assertThat(loft.surface().normal(0.5, 0)).containsExactly(loft.surface().normal(0.5, 1), within(1e-12));
        assertThat(loft.surface().gaussianCurvature(0.5, 0.3)).isCloseTo(1, within(0.05));
    }

    @Test
    void weightsAndKnotsAreAsGiven() {
        Loft loft = new Loft(
                cap(2, 5, 5, 5, 5),
                settings(
                        "parameters",
                        "universal",
                        "weights-u",
                        "1,2,1,1",
                        "weights-v",
                        "1,1,3,1,1",
                        "knots-v",
                        "0,0,0,0,1,9,9,9,9"));
        assertPasses(loft);
        assertThat(loft.surface().weight(1, 2)).isEqualTo(6);
        assertThat(loft.surface().knotsV().breaks()).containsExactly(0, 1, 9);
    }

    @ParameterizedTest
    @CsvSource({"2, 6", "6.283185307179586, 5"})
    void eachControlPointCanHaveAWeightOfItsOwn(double angle, int columns) {
        Grid grid = cap(angle, 1, 6, 6, 6);
        double[] own = new Random(3).doubles(4L * columns, 0.2, 5).toArray();
        String list = Arrays.stream(own).mapToObj(Double::toString).collect(Collectors.joining(","));
        Loft loft = new Loft(grid, settings("weights", list, "weights-u", "1,2,1,1"));
        assertPasses(loft);
        assertThat(loft.surface().weight(1, 2)).isEqualTo(2 * own[columns + 2]);
        assertThatThrownBy(() -> new Loft(grid, settings("weights", "1,2")))
                .hasMessage("4 rows of " + columns + " control points need " + own.length + " weights, not 2.");
    }
}
