package batten.document;

import batten.data.Bounds;
import batten.data.Grid;
import batten.fit.loft.LoftMethods;
import batten.io.GridFile;

/** Everything that undo restores in the loft workspace. */
public record LoftDocument(GridFile read, Recipe recipe) {
    public static LoftDocument of(GridFile read) {
        return new LoftDocument(read, Recipe.standard(LoftMethods.SURFACES));
    }

    public Grid grid() {
        return read.grid();
    }

    /** Whether the points lie to one side of the plane y = 0 and most rows touch it, as in half a hull. */
    public boolean isHalf() {
        Bounds box = grid().points().bounds();
        long touching = grid().rows().stream()
                .filter(row -> row.get(0, 1) == 0 || row.get(row.size() - 1, 1) == 0)
                .count();
        return (box.min(1) == 0) != (box.max(1) == 0)
                && 2 * touching > grid().rows().size();
    }

    public LoftDocument with(Recipe other) {
        return new LoftDocument(read, other);
    }
}
