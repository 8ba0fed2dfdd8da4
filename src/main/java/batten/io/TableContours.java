package batten.io;

import batten.data.Contour;
import batten.data.Points;
import batten.data.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads a table as contours: an airfoil if it is one, or else a contour for each block of rows. */
final class TableContours {
    private TableContours() {}

    static Drawing read(Source source, ReadOptions options) {
        Table table = Table.read(source, options);
        Remarks remarks = new Remarks();
        table.notes().forEach(remarks::note);
        int[] columns = CurveColumns.of(table, options.columns(), remarks);
        if (options.metres() && CurveColumns.areDegrees(table, columns[1], columns[0])) {
            throw table.unclearColumns("longitude must come before latitude to be projected (--columns)");
        }
        boolean inDegrees = CurveColumns.areDegrees(table, columns[0], columns[1]);
        List<Points> blocks = table.blocks(columns, remarks::note);
        List<Contour> contours = Airfoil.of(blocks, table, remarks::note)
                .map(List::of)
                .orElseGet(() -> blocks.stream().map(Contour::of).toList());
        if (contours.size() > 1) {
            remarks.note("Read " + contours.size() + " contours, since blank lines or text divide the rows.");
        }
        String name = table.title().isEmpty() ? FileNames.stem(source.name()) : table.title();
        int[] lengths = Arrays.copyOfRange(columns, inDegrees || options.metres() ? 2 : 0, columns.length);
        return new Listing(name, contours, commonUnit(table, lengths), inDegrees).drawing(source, options, remarks);
    }

    static Optional<Unit> commonUnit(Table table, int[] columns) {
        List<Optional<Unit>> units =
                Arrays.stream(columns).mapToObj(table::unit).distinct().toList();
        return units.size() == 1 ? units.get(0) : Optional.empty();
    }
}
