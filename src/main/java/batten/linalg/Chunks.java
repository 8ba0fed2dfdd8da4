package batten.linalg;

import java.util.stream.IntStream;

/** Shares a loop among the cores. The chunks depend only on the loop's length, and never on the number of threads. */
public final class Chunks {
    /** One chunk of a loop, with any scratch space that it needs. */
    @FunctionalInterface
    public interface Work {
        void on(int from, int to);
    }

    private Chunks() {}

    /** Covers 0 to {@code count} with chunks of {@code size}, and returns when all are done. */
    public static void forEach(int count, int size, Work work) {
        if (count <= size) {
            work.on(0, count);
            return;
        }
        IntStream.rangeClosed(0, (count - 1) / size)
                .parallel()
                .forEach(chunk -> work.on(chunk * size, chunk * size + Math.min(size, count - chunk * size)));
    }
}
