package batten.fit.field;

import java.util.Arrays;

/**
 * The k-th smallest of many numbers, for a few k, without sorting them all. The numbers are dealt into buckets of equal
 * width, and a bucket is sorted only when a rank in it is asked for.
 */
final class OrderStatistics {
    private static final int BUCKETS = 2048;

    private final double[] dealt;

    /** Where each bucket begins in {@link #dealt}, and at last where they all end. */
    private final int[] starts;

    private final boolean[] sorted;

    /** There must be at least one number, and all must be finite. */
    OrderStatistics(double[] numbers) {
        double least = numbers[0];
        double most = least;
        for (double x : numbers) {
            least = x < least ? x : least;
            most = x > most ? x : most;
        }
        sorted = new boolean[Math.min(BUCKETS, numbers.length)];
        double scale = sorted.length / (most - least);
        starts = new int[sorted.length + 1];
        for (double x : numbers) {
            starts[bucketOf(x - least, scale) + 1]++;
        }
        for (int bucket = 0; bucket < sorted.length; bucket++) {
            starts[bucket + 1] += starts[bucket];
        }
        dealt = new double[numbers.length];
        int[] next = starts.clone();
        for (double x : numbers) {
            dealt[next[bucketOf(x - least, scale)]++] = x;
        }
    }

    private int bucketOf(double offset, double scale) {
        return Math.min((int) (offset * scale), sorted.length - 1);
    }

    int size() {
        return dealt.length;
    }

    /** Rank 0 is the smallest. */
    double get(int rank) {
        int found = Arrays.binarySearch(starts, rank);
        int bucket = found < 0 ? -found - 2 : found;
        while (starts[bucket + 1] == rank) {
            bucket++;
        }
        if (!sorted[bucket]) {
            Arrays.sort(dealt, starts[bucket], starts[bucket + 1]);
            sorted[bucket] = true;
        }
        return dealt[rank];
    }
}
