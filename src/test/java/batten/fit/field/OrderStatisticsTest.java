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
        OrderStatistics statistics = new OrderStatistics(numbers, 0, 1);
        double[] sorted = Arrays.stream(numbers).sorted().toArray();
        assertThat(statistics.at(IntStream.range(0, numbers.length).toArray())).isEqualTo(sorted);
        assertThat(statistics.at(new int[] {numbers.length / 2})).containsExactly(sorted[numbers.length / 2]);
    }
}
