package batten.ui.workspace;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;

/** A row of cards in the gallery. */
public interface Shelf {
    /** A card in the gallery. The name is what follows "sample:". */
    record Sample(String name, String title, String description, Supplier<Node> thumbnail, Opener opener) {}

    String title();

    List<Sample> samples();
}
