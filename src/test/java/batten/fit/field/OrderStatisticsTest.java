package batten.fit.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

class OrderStatisticsTest {
    @Property(seed = "1")
    void agreesWithSorting(@ForAll @Size(min = 1, max = 60) double[] numbers) {
        OrderStatistics statistics = new OrderStatistics(numbers);
        assertThat(IntStream.range(0, numbers.length)
                        .mapToDouble(statistics::get)
                        .toArray())
                .isEqualTo(Arrays.stream(numbers).sorted().toArray());
    }
}
