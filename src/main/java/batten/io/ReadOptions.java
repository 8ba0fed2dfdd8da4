package batten.io;

import java.util.List;
import java.util.Optional;

/**
 * What the user says about a file where the file itself does not.
 *
 * @param columns a table's columns, by name or by number from 1; empty to let the table decide
 * @param decimalMark empty to let the numbers decide
 * @param tracing how an image becomes outlines
 */
public record ReadOptions(List<String> columns, Optional<DecimalMark> decimalMark, Tracing tracing) {
    public static final ReadOptions STANDARD = new ReadOptions(List.of(), Optional.empty(), Tracing.STANDARD);

    public ReadOptions {
        columns = List.copyOf(columns);
    }

    public ReadOptions withColumns(List<String> chosen) {
        return new ReadOptions(chosen, decimalMark, tracing);
    }

    public ReadOptions with(DecimalMark mark) {
        return new ReadOptions(columns, Optional.of(mark), tracing);
    }

    public ReadOptions with(Tracing other) {
        return new ReadOptions(columns, decimalMark, other);
    }
}
