package batten.io;

import java.util.List;

/** One record of a table, cut into cells that have no space around them. Empty cells at its end are gone. */
record Row(int line, List<String> cells) {
    private static final int LONGEST_QUOTE = 40;

    boolean isBlank() {
        return cells.isEmpty();
    }

    /** A spreadsheet's errors, such as #N/A, are cells and not comments. */
    boolean isComment() {
        return !isBlank() && startsComment(cells.get(0));
    }

    static boolean startsComment(String cell) {
        return cell.startsWith("#")
                ? !cell.matches("#(N/A|NV|[A-Z/0]+[!?]|#{3,})")
                : cell.startsWith("%") || cell.startsWith("!") || cell.startsWith("//");
    }

    /** Empty beyond the row's end. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    int numbers() {
        return isComment()
                ? 0
                : (int) cells.stream().filter(DecimalMark::isNumber).count();
    }

    /** How many cells there are up to the last number. */
    int reach() {
        int reach = cells.size();
        while (reach > 0 && !DecimalMark.isNumber(cells.get(reach - 1))) {
            reach--;
        }
        return reach;
    }

    String text() {
        return String.join(" ", cells).strip();
    }

    /** Text from a file as a message shows it: short, and on one line. */
    static String quote(String text) {
        String brief = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + brief.replaceAll("\\p{Cc}", " ") + "'";
    }
}
