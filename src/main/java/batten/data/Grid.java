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

    /** The row that holds a point. Its index, here and below, is as in {@link #points()}. */
    public int rowOf(int index) {
        int row = 0;
        for (int end = row(0).size(); end <= index; end += row(row).size()) {
            row++;
        }
        return row;
    }

    /** The index of a row's first point. */
    public int firstOf(int row) {
        return rows.stream().limit(row).mapToInt(Points::size).sum();
    }

    public double[] point(int index) {
        int row = rowOf(index);
        return row(row).get(index - firstOf(row));
    }

    /** With one point moved. */
    public Grid move(int index, double... point) {
        int row = rowOf(index);
        List<Points> moved = new ArrayList<>(rows);
        moved.set(row, row(row).replace(index - firstOf(row), point));
        return new Grid(moved);
    }
}
