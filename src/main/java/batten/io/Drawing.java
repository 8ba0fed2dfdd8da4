package batten.io;

import batten.data.Contour;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The contours that a file holds.
 *
 * @param name the file's own title, or else its name
 * @param notes what the reader skipped or assumed, a sentence each
 * @param resolution how well the points are known, as a length, if the format tells: a tolerance below it fits noise
 */
public record Drawing(String name, List<Contour> contours, List<String> notes, OptionalDouble resolution) {
    public Drawing {
        contours = List.copyOf(contours);
        notes = List.copyOf(notes);
    }

    public Drawing(String name, List<Contour> contours, List<String> notes) {
        this(name, contours, notes, OptionalDouble.empty());
    }

    /** How many points there are in all. */
    public int size() {
        return contours.stream().mapToInt(Contour::size).sum();
    }
}
