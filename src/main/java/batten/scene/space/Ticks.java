package batten.scene.space;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.LongStream;

/** Round numbers along an axis. */
final class Ticks {
    private Ticks() {}

    /** The least of 1, 2 and 5 times a power of ten that is no less than {@code least}. */
    static double step(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double digit = least / power * (1 - 1e-9);
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    static double[] within(double min, double max, double leastStep) {
        if (!(leastStep > Math.ulp(Math.max(-min, max)))) {
            return new double[] {min};
        }
        double step = step(leastStep);
        BigDecimal exact = BigDecimal.valueOf(step).round(new MathContext(1));
        return LongStream.rangeClosed((long) Math.ceil(min / step - 1e-9), (long) Math.floor(max / step + 1e-9))
                .mapToDouble(i -> exact.multiply(BigDecimal.valueOf(i)).doubleValue())
                .toArray();
    }
}
