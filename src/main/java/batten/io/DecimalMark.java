package batten.io;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to write a number. Whichever sign is not the decimal mark may group thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern WRAPPED =
            Pattern.compile("[(\\[{\"'\\h]*+(?:[A-Za-z]\\h*+[=:]\\h*+)?(.*[\\d.])[)\\]}\"',;\\h]*+");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern FORTRAN_EXPONENT =
            Pattern.compile("(?<=[\\d.])(?:[dD]|(?=[+-]\\d{3}$)(?<=\\.\\d{1,20}))");
    private static final int LONGEST = 400;

    private final char mark;
    private final Pattern grouped;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        grouped = Pattern.compile("[+-]?[1-9]\\d{0,2}([" + grouping
                + "'\u2019\u00A0\u202F\u2009])\\d{3}(?:\\1\\d{3})*+(?:[" + mark + "]\\d*)?");
    }

    /** The number in a cell, or NaN. Brackets, quotes and a leading "x=" are ignored. */
    double parse(String cell) {
        if (isPlain(cell)) {
            return JavaDoubleParser.parseDouble(mark == '.' ? cell : cell.replace(mark, '.'));
        }
        Matcher wrapped = WRAPPED.matcher(narrowed(cell));
        if (cell.length() > LONGEST || !wrapped.matches()) {
            return Double.NaN;
        }
        String digits = wrapped.group(1).replace('\u2212', '-').replace('\u2013', '-');
        Matcher groups = grouped.matcher(digits);
        digits = groups.matches() ? digits.replace(groups.group(1), "") : digits;
        if (mark != '.' && digits.indexOf('.') >= 0) {
            return Double.NaN;
        }
        digits = FORTRAN_EXPONENT.matcher(digits.replace(mark, '.')).replaceFirst("e");
        return PLAIN.matcher(digits).matches() ? JavaDoubleParser.parseDouble(digits) : Double.NaN;
    }

    /** East Asian keyboards type full-width forms of the ASCII signs. */
    private static String narrowed(String cell) {
        StringBuilder narrow = new StringBuilder();
        cell.chars().forEach(c -> narrow.append((char) (c >= '\uFF01' && c <= '\uFF5E' ? c - '\uFF01' + '!' : c)));
        return narrow.toString();
    }

    /** Nearly every cell is a sign, digits with one mark, and perhaps an exponent, and so needs no pattern. */
    private boolean isPlain(String cell) {
        int start = pastSign(cell, 0);
        int end = pastDigits(cell, start);
        int digits = end - start;
        if (end < cell.length() && cell.charAt(end) == mark) {
            end = pastDigits(cell, end + 1);
            digits = end - start - 1;
        }
        if (digits > 0 && (cell.startsWith("e", end) || cell.startsWith("E", end))) {
            start = pastSign(cell, end + 1);
            end = pastDigits(cell, start);
            digits = end - start;
        }
        return digits > 0 && end == cell.length();
    }

    private static int pastSign(String cell, int at) {
        return cell.startsWith("-", at) || cell.startsWith("+", at) ? at + 1 : at;
    }

    private static int pastDigits(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(POINT.parse(cell)) || !Double.isNaN(COMMA.parse(cell));
    }

    /** The mark by which more of the cells are numbers. Where only cells like "1,234" could tell, the file is refused. */
    static DecimalMark of(List<Row> rows, Separator separator, Source source) {
        long forComma = rows.stream()
                .flatMap(row -> row.cells().stream())
                .mapToLong(
                        cell -> (Double.isNaN(POINT.parse(cell)) ? 1 : 0) - (Double.isNaN(COMMA.parse(cell)) ? 1 : 0))
                .sum();
        if (forComma != 0) {
            return forComma > 0 ? COMMA : POINT;
        }
        for (Row row : rows) {
            for (String cell : row.cells()) {
                if (cell.contains(",") && Math.abs(POINT.parse(cell) - COMMA.parse(cell)) > 0) {
                    if (separator == Separator.SEMICOLON) {
                        return COMMA;
                    }
                    throw source.refusal(
                            row.line(),
                            "the comma in '" + cell + "' may mark decimals or thousands;"
                                    + " say which with --decimal comma or --decimal point");
                }
            }
        }
        return POINT;
    }
}
