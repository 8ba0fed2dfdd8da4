package batten.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A table's body, which grows as it is read. Numbers lie row after row in one array, with NaN for any other cell. */
final class Cells {
    private final int width;
    private final BitSet blockStarts = new BitSet();
    private final Map<Integer, String> texts = new HashMap<>();
    private double[] values = new double[0];
    private int[] lines = new int[0];
    private int first;
    private int end;

    Cells(int width) {
        this.width = width;
    }

    void add(Row row, double[] numbers, boolean startsBlock) {
        if (end == lines.length) {
            lines = Arrays.copyOf(lines, end + end / 2 + 16);
            values = Arrays.copyOf(values, Math.multiplyExact(lines.length, width));
        }
        for (int column = 0; column < width; column++) {
            boolean finite = Double.isFinite(numbers[column]);
            values[end * width + column] = finite ? numbers[column] : Double.NaN;
            if (!finite && !row.cell(column).isEmpty()) {
                texts.put(end * width + column, row.cell(column));
            }
        }
        blockStarts.set(end, startsBlock);
        lines[end++] = row.line();
    }

    void dropFirst() {
        first++;
    }

    /** Blank lines divide nothing if one follows every row, or if the only one would cut off a single row. */
    void dropIdleBreaks() {
        int earliest = blockStarts.nextSetBit(first + 1);
        boolean cutsOffOne = earliest == end - 1 || (earliest == first + 1 && blockStarts.nextSetBit(first + 2) < 0);
        if (cutsOffOne || blockStarts.nextClearBit(first + 1) >= end) {
            blockStarts.clear();
        }
    }

    int rows() {
        return end - first;
    }

    int line(int row) {
        return lines[first + row];
    }

    double get(int row, int column) {
        return values[(first + row) * width + column];
    }

    /** What a cell that is no number holds. */
    String text(int row, int column) {
        return texts.getOrDefault((first + row) * width + column, "");
    }

    boolean startsBlock(int row) {
        return blockStarts.get(first + row);
    }
}
