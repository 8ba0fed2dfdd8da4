package batten.io;

import batten.data.Contour;
import batten.data.Grid;
import batten.data.Unit;
import java.util.List;
import java.util.Optional;

/**
 * The rows of points that a file holds: blocks of x, y, z, the 3D lines of a drawing, or a table of
 * {@linkplain HalfBreadths half-breadths}.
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
                        Optional.of(Unit.METRE)))
                : Optional.empty();
    }

    /** Whether the source is a table of half-breadths, and so can be nothing but a grid. */
    public static boolean recognises(Source source, ReadOptions options) {
        return HalfBreadths.in(source, options).isPresent();
    }

    /** Refuses what cannot be read with a {@link batten.data.BadInputException}. */
    public static GridFile read(Source source, ReadOptions options) {
        if (!PointFiles.isTable(source)) {
            Drawing drawing = PointFiles.read(source, options);
            Grid rows =
                    new Grid(drawing.contours().stream().map(Contour::points).toList());
            return new GridFile(drawing.name(), rows, drawing.notes(), drawing.unit());
        }
        return HalfBreadths.in(source, options)
                .map(HalfBreadths::read)
                .orElseGet(() -> TableGrid.read(source, options));
    }
}
