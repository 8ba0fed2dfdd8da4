package batten.io;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decides which columns of a table are a curve's coordinates. Every guess is noted; where none is safe, it refuses. */
final class CurveColumns {
    private static final String HEIGHT = "ele|elev(ation)?|height|alt(itude)?";
    private static final List<Pattern> DEGREES = patterns("lon|lng|long|longitude", "lat|latitude", HEIGHT);

    /** Ways to name the axes, the surest first. */
    private static final List<List<Pattern>> AXES = List.of(
            patterns("x", "y", "z"),
            patterns(decorated("x"), decorated("y"), decorated("z")),
            patterns("east(ing)?", "north(ing)?", HEIGHT),
            DEGREES);

    private static final Pattern NOT_A_PLACE =
            Pattern.compile("t|ms|w|.*(time|width|pressure|speed|weight|radius|flag).*");

    /** A third column that rises over this many times the extent of the others is in another unit. */
    private static final double OTHER_UNIT = 5;

    private CurveColumns() {}

    private static String decorated(String axis) {
        return "(.*[ _.-])?" + axis + "|" + axis + "[ _./,-].*|(pos|coord)" + axis + "|" + axis + "(pos|coord|val).*";
    }

    private static List<Pattern> patterns(String... axes) {
        return Arrays.stream(axes).map(Pattern::compile).toList();
    }

    static int[] of(Table table, List<String> chosen, Remarks remarks) {
        if (!chosen.isEmpty()) {
            if (chosen.size() != 2 && chosen.size() != 3) {
                throw table.source().refusal("a curve needs 2 or 3 columns, not " + chosen.size());
            }
            return table.columns(chosen);
        }
        int[] named = named(table.names());
        if (named.length == 0) {
            return unnamed(table, note -> remarks.offer(Offer.COLUMNS, note));
        }
        int[] others = Arrays.stream(table.numericColumns())
                .filter(column -> Arrays.stream(named).noneMatch(axis -> axis == column))
                .toArray();
        if (others.length > 0) {
            remarks.offer(
                    Offer.COLUMNS,
                    "Read columns " + table.labels(named) + " and left out " + table.labels(others)
                            + "; others can be chosen (--columns).");
        }
        return named;
    }

    /** Whether these two columns are named longitude and latitude. */
    static boolean areDegrees(Table table, int first, int second) {
        return DEGREES.get(0).matcher(Table.key(table.names().get(first))).matches()
                && DEGREES.get(1).matcher(Table.key(table.names().get(second))).matches();
    }

    static boolean namesAxes(List<String> names) {
        return named(names).length > 0;
    }

    /** Whether this column is the one named for x or for y. */
    static boolean namesInPlan(List<String> names, int column) {
        return Arrays.stream(named(names)).limit(2).anyMatch(axis -> axis == column);
    }

    /** The columns of x, y and perhaps z; none unless one column is named for each of x and y. */
    private static int[] named(List<String> names) {
        List<String> keys = names.stream().map(Table::key).toList();
        for (List<Pattern> axes : AXES) {
            int[] found = axes.stream().mapToInt(axis -> only(keys, axis)).toArray();
            if (found[0] >= 0 && found[1] >= 0 && found[0] != found[1]) {
                return Arrays.stream(found)
                        .filter(column -> column >= 0)
                        .distinct()
                        .toArray();
            }
        }
        return new int[0];
    }

    private static int only(List<String> keys, Pattern axis) {
        int[] matches = IntStream.range(0, keys.size())
                .filter(column -> axis.matcher(keys.get(column)).matches())
                .toArray();
        return matches.length == 1 ? matches[0] : -1;
    }

    private static int[] unnamed(Table table, Consumer<String> notes) {
        int[] columns = table.dataColumns(notes);
        if (columns.length > 3) {
            throw table.unclearColumns("it is not clear which of the columns " + table.labels(columns)
                    + " are coordinates; choose 2 or 3 (--columns)");
        }
        if (columns.length == 2) {
            return columns;
        }
        int[] places = Arrays.stream(columns)
                .filter(column -> !NOT_A_PLACE
                        .matcher(Table.key(table.names().get(column)))
                        .matches())
                .toArray();
        places = places.length == 3 && isClock(table, columns) ? Arrays.copyOf(columns, 2) : places;
        String all = (columns[0] + 1) + "," + (columns[1] + 1) + "," + (columns[2] + 1);
        if (places.length == 2) {
            notes.accept("Read columns " + table.labels(places) + " as x, y, since the other looks like a time or a"
                    + " measure and not like z; all three can be chosen (--columns " + all + ").");
            return places;
        }
        notes.accept("Read column " + table.label(columns[2]) + " as z; if it is not, leave it out (--columns "
                + all.substring(0, all.lastIndexOf(',')) + ").");
        return columns;
    }

    /** Time stamps are whole numbers that never fall, rise unevenly, and dwarf the coordinates. */
    private static boolean isClock(Table table, int[] columns) {
        int last = columns[2];
        DoubleSummaryStatistics ticks = IntStream.range(1, table.rows())
                .mapToDouble(row -> table.get(row, last) - table.get(row - 1, last))
                .summaryStatistics();
        return ticks.getMin() >= 0
                && ticks.getMax() > ticks.getMin()
                && IntStream.range(0, table.rows()).allMatch(row -> table.get(row, last) % 1 == 0)
                && ticks.getSum() > OTHER_UNIT * Math.max(extent(table, columns[0]), extent(table, columns[1]));
    }

    private static double extent(Table table, int column) {
        DoubleSummaryStatistics values = IntStream.range(0, table.rows())
                .mapToDouble(row -> table.get(row, column))
                .summaryStatistics();
        return values.getMax() - values.getMin();
    }
}
