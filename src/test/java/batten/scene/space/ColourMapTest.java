package batten.scene.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ColourMapTest {
    @ParameterizedTest
    @EnumSource(names = {"HEIGHT", "ERROR"})
    void aSequentialMapsLightnessRunsOneWayInEvenSteps(ColourMap map) {
        double[] lightness = IntStream.rangeClosed(0, 12)
                .mapToDouble(i -> cieLightness(map.colour(i / 12f)))
                .toArray();
        double step = (lightness[12] - lightness[0]) / 12;
        for (int i = 0; i < 12; i++) {
            assertThat((lightness[i + 1] - lightness[i]) / step).isBetween(0.7, 1.3);
        }
    }

    @Test
    void theSignedMapDarkensBothWaysFromItsMiddle() {
        for (int way = -1; way <= 1; way += 2) {
            float step = way / 12f;
            assertThat(IntStream.rangeClosed(0, 6)
                            .mapToDouble(i -> -cieLightness(ColourMap.SIGNED.colour(0.5f + i * step)))
                            .toArray())
                    .isSorted();
        }
    }

    private static double cieLightness(int colour) {
        double[] weights = {0.0722, 0.7152, 0.2126};
        double luminance = 0;
        for (int i = 0; i < 3; i++) {
            luminance += weights[i] * Math.pow(((colour >> (8 * i) & 255) / 255.0 + 0.055) / 1.055, 2.4);
        }
        return 116 * Math.cbrt(luminance) - 16;
    }
}
