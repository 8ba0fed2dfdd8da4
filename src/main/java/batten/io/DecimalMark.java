package batten.io;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.Optional;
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
        double plain = parsePlain(cell);
        return !Double.isNaN(plain) || isLabel(cell) ? plain : parseDressed(cell);
    }

    /** As programs write a number: a sign, digits with one mark, and perhaps an exponent. Else NaN. */
    double parsePlain(String text) {
        return parsePlain(text, 0, text.length());
    }

    /** The same for a part of a text, which is not copied. */
    double parsePlain(String text, int from, int to) {
        if (!isPlain(text, from, to)) {
            return Double.NaN;
        }
        return mark == '.'
                ? JavaDoubleParser.parseDouble(text, from, to - from)
                : JavaDoubleParser.parseDouble(text.substring(from, to).replace(mark, '.'));
    }

    /** Spares the patterns the commonest cells that are no number. */
    private static boolean isLabel(String cell) {
        return cell.isEmpty()
                || (cell.charAt(0) < 128
                        && Character.isLetter(cell.charAt(0))
                        && cell.indexOf('=') < 0
                        && cell.indexOf(':') < 0);
    }

    private double parseDressed(String cell) {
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

    private boolean isPlain(String text, int from, int to) {
        int start = pastSign(text, from, to);
        int end = pastDigits(text, start, to);
        int digits = end - start;
        if (end < to && text.charAt(end) == mark) {
            end = pastDigits(text, end + 1, to);
            digits = end - start - 1;
        }
        if (digits > 0 && end < to && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            start = pastSign(text, end + 1, to);
            end = pastDigits(text, start, to);
            digits = end - start;
        }
        return digits > 0 && end == to;
    }

    private static int pastSign(String text, int at, int to) {
        return at < to && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int pastDigits(String text, int from, int to) {
        int at = from;
        while (at < to && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(POINT.parse(cell)) || !Double.isNaN(COMMA.parse(cell));
    }

    /** The mark by which more of the cells are numbers; empty if only cells like "1,234" could tell. */
    static Optional<DecimalMark> of(List<Row> rows, Separator separator) {
        long forComma = rows.stream()
                .flatMap(row -> row.cells().stream())
                .mapToLong(
                        cell -> (Double.isNaN(POINT.parse(cell)) ? 1 : 0) - (Double.isNaN(COMMA.parse(cell)) ? 1 : 0))
                .sum();
        if (forComma != 0) {
            return Optional.of(forComma > 0 ? COMMA : POINT);
        }
        if (rows.stream().flatMap(row -> row.cells().stream()).noneMatch(DecimalMark::isAmbiguous)) {
            return Optional.of(POINT);
        }
        return separator == Separator.SEMICOLON ? Optional.of(COMMA) : Optional.empty();
    }

    static boolean isAmbiguous(String cell) {
        return cell.contains(",") && Math.abs(POINT.parse(cell) - COMMA.parse(cell)) > 0;
    }
}
