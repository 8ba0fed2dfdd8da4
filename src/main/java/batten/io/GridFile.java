package batten.io;

import batten.data.Contour;
import batten.data.Grid;
import batten.data.Points;
import batten.data.Unit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The rows of points that a file holds: blocks of x, y, z, the 3D lines of a drawing, or a {@linkplain HalfBreadths table of half-breadths}.
 *
 * @param name the file's own title, or else its name
 * @param notes what the reader skipped or assumed, a sentence each
 * @param unit of the coordinates, if the file or the user tells
 */
public record GridFile(String name, Grid grid, List<String> notes, Optional<Unit> unit) {
    public GridFile {
        notes = List.copyOf(notes);
    }

    /** The same numbers, taken to be in this unit. */
    public GridFile in(Unit other) {
        return new GridFile(name, grid, notes, Optional.of(other));
    }

    /** The sample that {@code sample:NAME} stands for, if it is a grid. */
    public static Optional<GridFile> sample(String input) {
        return input.equalsIgnoreCase(Samples.PREFIX + Samples.BOW.name())
                ? Optional.of(new GridFile(
                        Samples.BOW.title(),
                        read(Samples.resource(Samples.BOW.name(), "csv"), ReadOptions.STANDARD)
                                .grid(),
                        List.of(),
                        Unit.withSymbol("m")))
                : Optional.empty();
    }

    /** Whether the source is a table of half-breadths, and so can be nothing but a grid. */
    public static boolean recognises(Source source, ReadOptions options) {
        return HalfBreadths.in(source, options).isPresent();
    }

    /** Refuses what cannot be read with a {@link batten.data.BadInputException}. */
    public static GridFile read(Source source, ReadOptions options) {
        if (!PointFiles.isTable(source)) {
            return of(PointFiles.read(source, options));
        }
        return HalfBreadths.in(source, options)
                .map(HalfBreadths::read)
                .orElseGet(() -> blocks(Table.read(source, options), options));
    }

    private static GridFile blocks(Table table, ReadOptions options) {
        Remarks remarks = new Remarks();
        table.notes().forEach(remarks::note);
        int[] columns = columns(table, options.columns(), remarks);
        List<Points> blocks = table.blocks(columns, remarks::note);
        List<Points> rows = blocks.size() > 1
                ? blocks
                : sections(blocks.get(0), remarks::note)
                        .orElseThrow(() -> table.source()
                                .refusal(
                                        "a surface needs at least two rows of points, with a blank line between rows"));
        noteSplitRow(blocks, remarks::note);
        String name = table.title().isEmpty() ? FileNames.stem(table.source().name()) : table.title();
        return of(remarks.drawing(
                name, rows.stream().map(Contour::of).toList(), TableContours.commonUnit(table, columns)));
    }

    /** Two neighbours that together are as long as every other row were probably one. */
    private static void noteSplitRow(List<Points> rows, Consumer<String> notes) {
        int longest = rows.stream().mapToInt(Points::size).max().orElse(0);
        int[] shorter = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).size() < longest)
                .toArray();
        if (shorter.length == 2
                && shorter[1] == shorter[0] + 1
                && rows.get(shorter[0]).size() + rows.get(shorter[1]).size() == longest) {
            notes.accept("Rows " + (shorter[0] + 1) + " and " + (shorter[1] + 1)
                    + " together are as long as the others; if they are one, remove the blank line between them.");
        }
    }

    private static GridFile of(Drawing drawing) {
        Grid rows = new Grid(drawing.contours().stream().map(Contour::points).toList());
        return new GridFile(drawing.name(), rows, drawing.notes(), drawing.unit());
    }

    private static int[] columns(Table table, List<String> chosen, Remarks remarks) {
        int[] numeric = table.numericColumns();
        boolean open = chosen.isEmpty() && !CurveColumns.namesAxes(table.names());
        if (open && table.dataColumns(note -> {}).length > 3) {
            throw table.unclearColumns("there are " + numeric.length + " columns; for a table of half-breadths put the"
                    + " waterlines above it and the stations before it, or else choose x, y and z (--columns)");
        }
        int[] columns = open && numeric.length == 3 ? numeric : CurveColumns.of(table, chosen, remarks);
        if (columns.length != 3) {
            throw table.source()
                    .refusal(
                            table.line(0),
                            "a surface needs x, y and z, but there are only the columns " + table.labels(columns));
        }
        return columns;
    }

    /** With no blank lines, the rows are the runs in which one coordinate stays the same, if it never turns back. */
    private static Optional<List<Points>> sections(Points points, Consumer<String> notes) {
        for (int axis = 0; axis < 3; axis++) {
            double[] values = points.column(axis);
            int[] cuts = IntStream.rangeClosed(0, values.length)
                    .filter(i -> i == 0 || i == values.length || values[i] != values[i - 1])
                    .toArray();
            int runs = cuts.length - 1;
            if (runs >= 2
                    && 2 * runs <= values.length
                    && HalfBreadths.isMonotonic(IntStream.of(cuts)
                            .limit(runs)
                            .mapToDouble(i -> values[i])
                            .toArray())) {
                notes.accept("Started a new row wherever " + "xyz".charAt(axis)
                        + " changes, since no blank lines divide the rows.");
                return Optional.of(IntStream.range(0, runs)
                        .mapToObj(run -> points.select(
                                IntStream.range(cuts[run], cuts[run + 1]).toArray()))
                        .toList());
            }
        }
        return Optional.empty();
    }
}
