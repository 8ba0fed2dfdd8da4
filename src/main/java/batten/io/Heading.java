package batten.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the lines above a table's numbers say.
 *
 * @param names one for each column, empty where there is none
 * @param skipped the lines that are neither title, names, units nor comments
 */
record Heading(String title, List<String> names, List<Integer> skipped) {
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[].*[)\\]]|[mck\u00B5u]?m|in|inch|ft|px|m?s|deg|\u00B0|-|");
    private static final Pattern COMMENT_SIGN = Pattern.compile("^(?:[#%!]++|//)\\h*+");
    private static final int NEAREST_LINES = 4;

    /** The names are in one of the last few rows above the numbers: one that names x and y, or else the nearest. */
    static Heading of(List<Row> above, int width, int[] numeric, Separator separator) {
        List<Row> candidates = new ArrayList<>(above.subList(Math.max(0, above.size() - NEAREST_LINES), above.size()));
        Collections.reverse(candidates);
        candidates.removeIf(row -> !canName(names(row, width, separator), width, numeric, separator));
        Optional<Row> header = candidates.stream()
                .filter(row -> CurveColumns.namesAxes(names(row, width, separator)))
                .findFirst()
                .or(() -> candidates.stream().filter(row -> !isUnits(row)).findFirst());
        List<Row> rest = new ArrayList<>(above);
        header.ifPresent(rest::remove);
        rest.removeIf(row -> row.isComment() || isUnits(row) || row.text().matches("(?i)sep=.?|start|[-=_+|: ]*"));
        boolean titled = !rest.isEmpty()
                && rest.get(0).cells().stream().anyMatch(cell -> !DecimalMark.isNumber(cell))
                && (separator == Separator.SPACES || rest.get(0).numbers() == 0);
        String title = titled ? rest.remove(0).text() : "";
        List<String> names = header.map(row -> names(row, width, separator)).orElse(List.of());
        return new Heading(
                title,
                IntStream.range(0, width)
                        .mapToObj(i -> i < names.size() ? names.get(i) : "")
                        .toList(),
                rest.stream().map(Row::line).toList());
    }

    private static List<String> names(Row row, int width, Separator separator) {
        List<String> names = new ArrayList<>();
        for (String cell : row.cells()) {
            String name = cell.replaceAll("\\s+", " ").replace("\"", "");
            if (names.isEmpty()) {
                names.add(COMMENT_SIGN.matcher(name).replaceFirst(""));
            } else if (separator == Separator.SPACES && name.matches("[(\\[].*")) {
                names.set(names.size() - 1, names.get(names.size() - 1) + " " + name);
            } else {
                names.add(name);
            }
        }
        if (separator == Separator.SPACES
                && names.size() > width
                && names.get(0).isEmpty()) {
            names.remove(0);
        }
        if (names.size() == 1 && CurveColumns.namesAxes(List.of(names.get(0).split("[ ,;]+", -1)))) {
            return names(new Row(row.line(), List.of(names.get(0).split("[ ,;]+", -1))), width, Separator.SPACES);
        }
        if (names.size() == width - 1 && CurveColumns.namesAxes(names)) {
            names.add(0, ""); // R and pandas give the column of row names no name.
        }
        return names;
    }

    /** Between spaces, any title of the right length could be names; an airfoil's is told by its digits. */
    private static boolean canName(List<String> names, int width, int[] numeric, Separator separator) {
        boolean fits = separator == Separator.SPACES
                ? names.size() == width && (width > 2 || CurveColumns.namesAxes(names) || !isTitleCase(names))
                : names.size() > numeric[numeric.length - 1];
        return fits && Arrays.stream(numeric).noneMatch(column -> DecimalMark.isNumber(names.get(column)));
    }

    private static boolean isTitleCase(List<String> words) {
        return words.get(0).matches("\\p{Lu}.+") && !words.get(0).contains("(");
    }

    private static boolean isUnits(Row row) {
        return row.cells().stream().allMatch(cell -> UNIT.matcher(cell).matches());
    }
}
