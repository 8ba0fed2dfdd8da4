package batten.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of ordered 3D points, such as the sections of a hull. Rows may differ in length, down to a single point. */
public record Grid(List<Points> rows) {
    public Grid {
        rows = List.copyOf(rows);
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).dimension() != 3) {
                throw new BadInputException("A surface needs points with 3 coordinates, not "
                        + rows.get(i).dimension() + ".");
            }
            if (rows.get(i).size() == 0) {
                throw new BadInputException("Row " + (i + 1) + " has no points.");
            }
        }
    }

    public Points row(int i) {
        return rows.get(i);
    }

    /** The length of the longest row. */
    public int columns() {
        return rows.stream().mapToInt(Points::size).max().orElse(0);
    }

    public boolean isRectangular() {
        int columns = columns();
        return rows.stream().allMatch(row -> row.size() == columns);
    }

    /** Point j of every row. The grid must be rectangular. */
    public Points column(int j) {
        return Points.of(3, rows.stream().map(row -> row.get(j)).toList());
    }

    /** All points, row by row. */
    public Points points() {
        return Points.of(
                3,
                rows.stream()
                        .flatMap(row -> IntStream.range(0, row.size()).mapToObj(row::get))
                        .toList());
    }

    /** With one point moved. Its index is as in {@link #points()}. */
    public Grid move(int index, double... point) {
        int row = 0;
        int column = index;
        while (column >= row(row).size()) {
            column -= row(row++).size();
        }
        List<Points> moved = new ArrayList<>(rows);
        moved.set(row, row(row).replace(column, point));
        return new Grid(moved);
    }
}
