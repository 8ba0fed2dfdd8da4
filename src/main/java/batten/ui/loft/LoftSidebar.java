package batten.ui.loft;

import batten.data.Decimals;
import batten.data.Grid;
import batten.data.Points;
import batten.document.SpaceDisplay.Colouring;
import batten.document.SpaceDisplay.Part;
import batten.ui.nurbs.WeightPanel;
import batten.ui.space.DisplayPanel;
import batten.ui.workspace.Section;
import batten.ui.workspace.Widgets;
import javafx.scene.layout.VBox;

/** The size of the grid, what is shown, and the weights. */
final class LoftSidebar extends VBox {
    LoftSidebar(LoftWorkspace workspace) {
        super(
                new Section(
                        "Grid", Widgets.prose(sizeOf(workspace.edits().current().grid()))),
                new DisplayPanel(workspace.scenery().display(), Colouring.OF_SURFACES, Part.OF_SURFACES),
                new Section(
                        "Weights",
                        new WeightPanel(workspace.rows(), "row-weight", "Row"),
                        new WeightPanel(workspace.columns(), "column-weight", "Column"),
                        Widgets.prose("A control point has the weight of its row times that of its column.")));
    }

    /** "19 rows of 4 to 21 points". */
    private static String sizeOf(Grid grid) {
        int shortest = grid.rows().stream().mapToInt(Points::size).min().orElseThrow();
        return Decimals.count(grid.rows().size(), "row") + " of " + (grid.isRectangular() ? "" : shortest + " to ")
                + Decimals.count(grid.columns(), "point");
    }
}
