package batten.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;

/** A kind of document: its shelf in the gallery, and the files that it opens. */
public interface WorkspaceKind {
    /** A card in the gallery. The name is what follows "sample:". */
    record Sample(String name, String title, String description, Supplier<Node> thumbnail, Opener opener) {}

    /** The heading of its shelf. */
    String title();

    List<Sample> samples();

    /** The usual ones, without dots, for the file chooser. */
    List<String> extensions();

    /** Empty if the file is of another kind. Called in the background, so it may look inside. */
    Optional<Opener> openerOf(Path file);
}
