package batten.io;

import batten.data.Decimals;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Learns a table's layout from its first rows, then sorts every row into heading, data and text, in one pass. */
final class TableReader {
    private static final int SPARE_LINES = 10_000;
    private static final Pattern WORD = Pattern.compile("(?is)(?!(?:nan|inf|infinity)\\W*$)[^\\d#+-]*\\p{L}.*");
    private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?(totals?|sum|mean|average|min|max|count):?");
    private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)");

    private static final Pattern SWALLOWED_ROW = Pattern.compile("\n.*\\d[,;|\t]\\h*+-?[\\d.]");

    private final Source source;
    private final Separator separator;
    private final DecimalMark mark;
    private final int width;
    private final int[] numeric;
    private final Cells cells;
    private final List<Row> above = new ArrayList<>();
    private final List<Integer> skipped = new ArrayList<>();
    private boolean afterBreak;
    private boolean hasNegative;
    private @Nullable Row bracketed;

    /** A row that starts with a word is a closing remark if it is the last, and a faulty point if data follows. */
    private @Nullable Row doubtful;

    private TableReader(Source source, Separator separator, DecimalMark mark, List<Row> typical) {
        this.source = source;
        this.separator = separator;
        this.mark = mark;
        width = typical.stream().mapToInt(row -> row.cells().size()).min().orElseThrow();
        if (width > Limits.COLUMNS) {
            throw source.refusal(typical.get(0).line(), "there are over 10000 columns; put each point on its own line");
        }
        numeric = IntStream.range(0, width)
                .filter(column -> isNumeric(typical, column))
                .toArray();
        cells = new Cells(width);
    }

    private static boolean isNumeric(List<Row> rows, int column) {
        long filled =
                rows.stream().filter(row -> !Table.isGap(row.cell(column))).count();
        return 2
                        * rows.stream()
                                .filter(row -> DecimalMark.isNumber(row.cell(column)))
                                .count()
                >= Math.max(filled, 1);
    }

    static Table read(Source source, ReadOptions options) {
        List<String> notes = new ArrayList<>();
        String text = text(source, options, notes::add);
        try {
            Separator separator = Separator.of(text);
            List<Row> typical = separator.typicalRows(text);
            if (typical.isEmpty()) {
                throw source.refusal("no line has two numbers or more, so there are no points to read");
            }
            Optional<DecimalMark> mark = options.decimalMark().or(() -> DecimalMark.of(typical, separator));
            TableReader reader = new TableReader(source, separator, mark.orElse(DecimalMark.POINT), typical);
            if (reader.numeric.length < 2) {
                throw source.refusal(typical.get(0).line(), "the numbers do not stand in columns");
            }
            separator.rows(text).forEachOrdered(reader::take);
            Table table = reader.table(notes);
            if (mark.isEmpty()) {
                throw unclearMark(table, typical);
            }
            return table;
        } catch (CsvParseException tooLong) {
            throw source.refusal("a line or a quoted cell is too long for a table");
        }
    }

    private static String text(Source source, ReadOptions options, Consumer<String> notes) {
        if (Workbook.recognises(source)) {
            return Workbook.text(source, options.sheet(), notes);
        }
        ForeignFormats.refuseBinary(source);
        String text = source.text();
        if (text.isBlank()) {
            throw source.refusal("it is empty");
        }
        ForeignFormats.refuseText(source, text);
        if (text.length() > 2 * Limits.POINTS && filledLines(text) > Limits.POINTS + SPARE_LINES) {
            throw source.refusal(Limits.TOO_MANY_POINTS);
        }
        return text;
    }

    /** Far quicker than reading them, so that a table well beyond the limit is refused at once. */
    private static int filledLines(String text) {
        int count = 0;
        for (int start = 0, end = text.indexOf('\n'); end >= 0; start = end + 1, end = text.indexOf('\n', start)) {
            count += end > start ? 1 : 0;
        }
        return count;
    }

    private static AmbiguousTableException unclearMark(Table table, List<Row> typical) {
        Row row = typical.stream()
                .filter(candidate -> candidate.cells().stream().anyMatch(DecimalMark::isAmbiguous))
                .findFirst()
                .orElseThrow();
        String cell = row.cells().stream()
                .filter(DecimalMark::isAmbiguous)
                .findFirst()
                .orElseThrow();
        return new AmbiguousTableException(
                table.source()
                        .refusal(
                                row.line(),
                                "the comma in " + Row.quote(cell) + " may mark decimals or thousands;"
                                        + " choose the decimal mark (--decimal comma or --decimal point)"),
                AmbiguousTableException.Question.DECIMAL_MARK,
                table.preview());
    }

    private void take(Row row) {
        if (row.isBlank()) {
            afterBreak = true;
            return;
        }
        checkQuotes(row);
        double[] numbers = new double[width];
        for (int column = 0; column < width; column++) {
            numbers[column] = mark.parse(row.cell(column));
        }
        boolean regular = row.cells().size() == width && !row.isComment() && !isSummary(row);
        for (int column : numeric) {
            regular &= !Double.isNaN(numbers[column]);
        }
        if (regular) {
            add(row, numbers);
        } else if (row.isComment() || isText(row)) {
            skip(row);
        } else {
            takeIrregular(row, numbers);
        }
    }

    /** A quoted cell may span lines, but one that holds rows of numbers has lost its closing quote. */
    private void checkQuotes(Row row) {
        for (String cell : row.cells()) {
            if (cell.indexOf('\n') >= 0 && SWALLOWED_ROW.matcher(cell).find()) {
                throw source.refusal(row.line(), "a quote opens here and is not closed");
            }
        }
    }

    private boolean isSummary(Row row) {
        return numeric[0] > 0 && SUMMARY.matcher(row.cell(0)).matches();
    }

    private boolean isText(Row row) {
        boolean setApart = cells.rows() == 0 || afterBreak;
        boolean fits = row.cells().size() == width;
        boolean startsWithWord = isWord(row.cell(numeric[0]));
        if (Arrays.stream(numeric).noneMatch(column -> DecimalMark.isNumber(row.cell(column)))) {
            return Arrays.stream(numeric).noneMatch(column -> row.cell(column).matches("(?i)[+-]?(nan|inf|infinity)"));
        }
        return isSummary(row)
                || (startsWithWord && (setApart || !fits))
                || (setApart && !fits && Arrays.stream(numeric).anyMatch(column -> isWord(row.cell(column))))
                || (cells.rows() == 0 && !fits && row.cells().stream().allMatch(cell -> cell.matches("\\d+")));
    }

    private static boolean isWord(String cell) {
        return !Table.isGap(cell)
                && !DecimalMark.isNumber(cell)
                && WORD.matcher(cell).matches();
    }

    private void skip(Row row) {
        if (cells.rows() == 0) {
            above.add(row);
        } else if (!row.isComment()) {
            afterBreak |= !isSummary(row) && !row.cells().stream().allMatch(Table::isGap);
            if (!row.text().matches("(?i)break|start|end")) {
                skipped.add(row.line());
            }
        }
    }

    /** Between spaces, a short row does not show which of its cells is missing. */
    private void takeIrregular(Row row, double[] numbers) {
        boolean isShort = separator == Separator.SPACES && row.cells().size() <= numeric[numeric.length - 1];
        int named = separator == Separator.SPACES || above.isEmpty()
                ? 0
                : above.get(above.size() - 1).cells().size();
        if (isShort || row.reach() > Math.max(width, named)) {
            throw source.refusal(
                    row.line(),
                    "it has " + Decimals.count(row.cells().size(), "value") + " where the other lines have " + width);
        }
        if (doubtful == null && isWord(row.cell(numeric[0]))) {
            doubtful = row;
        } else {
            add(row, numbers);
        }
    }

    private void add(Row row, double[] numbers) {
        if (doubtful != null) {
            Row faulty = doubtful;
            doubtful = null;
            add(
                    faulty,
                    IntStream.range(0, width)
                            .mapToDouble(column -> mark.parse(faulty.cell(column)))
                            .toArray());
        }
        for (int column : numeric) {
            hasNegative |= numbers[column] < 0;
            String cell = row.cell(column);
            if (bracketed == null
                    && cell.startsWith("(")
                    && numbers[column] > 0
                    && BRACKETED.matcher(cell).matches()) {
                bracketed = row;
            }
        }
        if (cells.rows() == Limits.POINTS || (cells.rows() + 1L) * width > Limits.CELLS) {
            throw source.refusal(
                    cells.rows() == Limits.POINTS
                            ? Limits.TOO_MANY_POINTS
                            : "it has over 200 million cells, the most that Batten reads");
        }
        cells.add(row, numbers, afterBreak);
        afterBreak = false;
    }

    private Table table(List<String> notes) {
        if (cells.rows() == 0) {
            throw source.refusal("no line is a row of numbers, so there are no points to read");
        }
        boolean rowNames =
                numeric[0] > 0 || IntStream.range(0, cells.rows()).allMatch(row -> cells.get(row, 0) == row + 1);
        Heading heading = Heading.of(
                above,
                new Heading.Body(
                        separator, width, Arrays.stream(numeric).boxed().toList(), rowNames));
        skipped.addAll(0, heading.skipped());
        if (doubtful != null) {
            skipped.add(doubtful.line());
        }
        if (!skipped.isEmpty()) {
            notes.add("Skipped " + Table.lines(skipped) + ", which " + (skipped.size() == 1 ? "is" : "are")
                    + " not in the form of a point.");
        }
        if (bracketed != null && !hasNegative) {
            throw source.refusal(bracketed.line(), "a number in brackets may be negative; write it with its sign");
        } else if (bracketed != null) {
            notes.add("Ignored the brackets around single numbers, first on line " + bracketed.line() + ".");
        }
        if (String.join("", heading.names()).isEmpty() && startsWithCount()) {
            notes.add("Skipped line " + cells.line(0) + ", which counts the points.");
            cells.dropFirst();
        }
        cells.dropIdleBreaks();
        return new Table(source, heading, cells, numeric, notes);
    }

    /** Whole numbers, one of which is the number of rows that follow and lies far outside its column. */
    private boolean startsWithCount() {
        int following = cells.rows() - 1;
        return following > 4
                && Arrays.stream(numeric).allMatch(column -> cells.get(0, column) == Math.rint(cells.get(0, column)))
                && Arrays.stream(numeric).anyMatch(column -> cells.get(0, column) == following && isOutlier(column));
    }

    private boolean isOutlier(int column) {
        var rest = IntStream.range(1, cells.rows())
                .mapToDouble(row -> cells.get(row, column))
                .summaryStatistics();
        double range = rest.getMax() - rest.getMin();
        return cells.get(0, column) > rest.getMax() + range || cells.get(0, column) < rest.getMin() - range;
    }
}
