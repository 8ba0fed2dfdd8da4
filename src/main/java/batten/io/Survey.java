package batten.io;

import batten.data.Scatter;
import java.util.List;

/**
 * Scattered values as they were read.
 *
 * @param columns the names of the inputs and then of the values; empty unless all have one
 * @param notes what the reader skipped or guessed, a sentence each
 */
public record Survey(String name, Scatter data, List<String> columns, List<String> notes) {
    public Survey {
        columns = List.copyOf(columns);
        notes = List.copyOf(notes);
    }
}
