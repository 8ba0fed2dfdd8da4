package batten.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RationalBasisTest {
    @Test
    void peaksAreThoseOfJungsFirstFigure() {
        RationalBasis basis =
                new RationalBasis(KnotVector.clamped(3, 0, 0.5 / 6, 1.5 / 6, 2.0 / 6, 4.5 / 6, 5.0 / 6, 1));
        double[] peaks = {0, 0.043614, 0.118350, 0.25, 0.423190, 0.660143, 0.825320, 0.932881, 1};
        double[] heights = {1, 0.681520, 0.554612, 0.75, 0.576746, 0.576746, 0.726152, 0.535129, 1};
        assertThat(basis.peaks()).containsExactly(peaks, within(1e-6));
        assertThat(IntStream.range(0, 9)
                        .mapToDouble(i -> basis.value(i, basis.peak(i)))
                        .toArray())
                .containsExactly(heights, within(1e-6));
    }

    @Test
    void rowsAreThoseOfJungsSecondFigure() {
        RationalBasis basis = new RationalBasis(KnotVector.uniform(3, 8));
        assertThat(basis.values(3, basis.peak(1)))
                .containsExactly(new double[] {0.164, 0.598, 0.223, 0.016}, within(6e-4));
        assertThat(basis.values(4, basis.peak(2))).containsExactly(new double[] {0.177, 0.596, 0.226, 0}, within(6e-4));
    }

    @Test
    void aWeightMovesThePeaksOfItsNeighbours() {
        // With odds s = t / (1 - t), the middle function is 2s / (1 + 2s + 9s²), which peaks at s = 1/3.
        assertThat(new RationalBasis(KnotVector.uniform(2, 3), 1, 1, 9).peak(1)).isCloseTo(0.25, within(1e-14));
    }
}
