package batten.io;

import batten.data.Contour;
import batten.data.Unit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The contours that a file holds.
 *
 * @param name the file's own title, or else its name
 * @param notes what the reader skipped or assumed, a sentence each
 * @param resolution how well the points are known, as a length, if the format tells: a tolerance below it fits noise
 * @param unit of the coordinates, if the file or the user tells
 */
public record Drawing(
        String name, List<Contour> contours, List<String> notes, OptionalDouble resolution, Optional<Unit> unit) {
    public Drawing {
        contours = List.copyOf(contours);
        notes = List.copyOf(notes);
    }

    public Drawing(String name, List<Contour> contours, List<String> notes) {
        this(name, contours, notes, OptionalDouble.empty(), Optional.empty());
    }

    /** The same numbers, taken to be in this unit. */
    public Drawing in(Unit other) {
        return new Drawing(name, contours, notes, resolution, Optional.of(other));
    }

    /** How many points there are in all. */
    public int size() {
        return contours.stream().mapToInt(Contour::size).sum();
    }
}
