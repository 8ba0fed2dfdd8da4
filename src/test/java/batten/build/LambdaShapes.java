package batten.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Runs a lambda of each shape that javac can link, and lists what each gave. The first entry is a lambda itself. */
public final class LambdaShapes implements Supplier<List<Object>> {
    private final List<Object> results = new ArrayList<>();

    private interface Named {
        private String secret() {
            return "of an interface";
        }

        default Supplier<String> teller() {
            return this::secret;
        }
    }

    private static final class Hidden implements Named {
        private final long number;

        private Hidden(long number) {
            this.number = number;
        }

        private Supplier<Supplier<Long>> nested(double factor) {
            return () -> () -> Math.round(factor * number);
        }
    }

    @Override
    public List<Object> get() {
        results.add(capturingNothing());
        results.add(capturingNothing().equals(capturingNothing()));
        reachPrivateMembers();
        convertArguments();
        convertResults();
        return results;
    }

    private static Runnable capturingNothing() {
        return () -> {};
    }

    private void reachPrivateMembers() {
        Function<Integer, Hidden> constructor = Hidden::new;
        Hidden hidden = constructor.apply(7);
        results.add(hidden.nested(1.5).get().get());
        results.add(hidden.teller().get());
    }

    private void convertArguments() {
        IntToDoubleFunction widened = Math::sqrt;
        LongConsumer boxed = results::add;
        Function<Character, String> letter = Integer::toHexString;
        BiFunction<String, Integer, Character> unbound = String::charAt;
        IntFunction<double[]> array = double[]::new;
        boxed.accept(5);
        results.addAll(List.of(widened.applyAsDouble(2), letter.apply('a'), unbound.apply("ab", 1)));
        results.add(array.apply(3).length);
    }

    private void convertResults() {
        ToLongFunction<List<?>> widened = List::size;
        IntSupplier unboxed = Optional.of(4)::get;
        ToIntFunction<int[]> ofArray = numbers -> numbers[0];
        AtomicLong sum = new AtomicLong();
        Consumer<Integer> dropped = sum::addAndGet;
        dropped.accept(2);
        results.add(sum.get());
        results.addAll(List.of(widened.applyAsLong(results), unboxed.getAsInt(), ofArray.applyAsInt(new int[] {9})));
    }
}
