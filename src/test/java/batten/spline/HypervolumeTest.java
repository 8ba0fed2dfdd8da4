package batten.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class HypervolumeTest {
    private static final KnotVector LINE = KnotVector.clamped(1, 0, 1);

    /** 1 + 4x + 2y + xy. */
    private static final Hypervolume SADDLE = Hypervolume.of(List.of(LINE, LINE), 1, new double[] {1, 3, 5, 8});

    @Test
    void theLastInputRunsFastestThroughTheCoefficients() {
        assertThat(SADDLE.at(0.5, 0.25)).containsExactly(3.625);
    }

    @Test
    void aSiteWithTooFewCoordinatesIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SADDLE.at(0.5))
                .withMessage("A site needs 2 coordinates, not 1.");
    }
}
