package batten.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A table's body, which grows as it is read. Numbers lie row after row in one array, with NaN for any other cell. */
final class Cells {
    private record Fault(int row, String text) {}

    private final int width;
    private final BitSet blockStarts = new BitSet();
    private final List<Row> top = new ArrayList<>();

    /** For each column, the first cell that is neither a number nor a gap. No later one is ever asked for. */
    private final Map<Integer, Fault> faults = new HashMap<>();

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
            if (!finite && !faults.containsKey(column) && !Table.isGap(row.cell(column))) {
                faults.put(column, new Fault(end, row.cell(column)));
            }
        }
        if (end <= Preview.ROWS) {
            top.add(row);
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

    /** The first cell of a column that is neither a number nor a gap, if that is in this row or above. */
    Optional<String> fault(int row, int column) {
        return Optional.ofNullable(faults.get(column))
                .filter(fault -> fault.row() <= first + row)
                .map(Fault::text);
    }

    /** The first rows as the file spells them. */
    List<List<String>> top() {
        return top.stream()
                .skip(first)
                .limit(Preview.ROWS)
                .map(row -> IntStream.range(0, width).mapToObj(row::cell).toList())
                .toList();
    }

    /** The first row from this one on that starts a block, or else the number of rows. */
    int nextBlock(int row) {
        int start = blockStarts.nextSetBit(first + row);
        return start < 0 ? rows() : start - first;
    }

    boolean startsBlock(int row) {
        return blockStarts.get(first + row);
    }
}
