package batten.io;

import batten.data.Contour;
import batten.data.Points;
import java.util.ArrayList;
import java.util.List;

/** Reads a text table as contours: an airfoil if it is one, or else a contour for each block of rows. */
final class TableContours {
    private TableContours() {}

    static Drawing read(Source source, ReadOptions options) {
        Table table = Table.read(source, options);
        List<String> notes = new ArrayList<>(table.notes());
        List<Points> blocks = table.blocks(CurveColumns.of(table, options.columns(), notes::add), notes::add);
        List<Contour> contours = Airfoil.of(blocks, !table.title().isEmpty(), notes::add)
                .map(List::of)
                .orElseGet(() -> blocks.stream().map(Contour::of).toList());
        if (contours.size() > 1) {
            notes.add("Read " + contours.size() + " contours, since blank lines or text divide the rows.");
        }
        return new Drawing(table.title().isEmpty() ? FileNames.stem(source.name()) : table.title(), contours, notes);
    }
}
