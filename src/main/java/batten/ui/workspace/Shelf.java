package batten.ui.workspace;

import batten.ui.workspace.WorkspaceKind.Sample;
import java.util.List;

/** A row of cards in the gallery. */
public interface Shelf {
    String title();

    List<Sample> samples();
}
