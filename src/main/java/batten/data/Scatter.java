package batten.data;

/** Values measured at sites in no order: row i of {@code values} belongs to row i of {@code sites}. */
public record Scatter(Points sites, Points values) {
    public Scatter {
        if (sites.size() != values.size()) {
            throw new IllegalArgumentException("Every site needs its values.");
        }
    }

    public int size() {
        return sites.size();
    }
}
