package batten.data;

import java.util.List;

/**
 * Values measured at sites in no order: row i of {@code values} belongs to row i of {@code sites}.
 *
 * @param lines the line of its file that each site was read from, for messages; or empty
 */
public record Scatter(Points sites, Points values, List<Integer> lines) {
    public Scatter {
        if (sites.size() != values.size() || !(lines.isEmpty() || lines.size() == sites.size())) {
            throw new IllegalArgumentException("Every site needs its values, and a line if any has one.");
        }
        lines = List.copyOf(lines);
    }

    public Scatter(Points sites, Points values) {
        this(sites, values, List.of());
    }

    public int size() {
        return sites.size();
    }

    /** What a message calls a site: "line 14" if it is from a file, else "site 12", counting from 1. */
    public String nameOf(int site) {
        return lines.isEmpty() ? "site " + (site + 1) : "line " + lines.get(site);
    }
}
