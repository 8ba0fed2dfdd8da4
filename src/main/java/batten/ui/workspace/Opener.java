package batten.ui.workspace;

/** Opens one document in two stages: what is slow or can fail, and then what needs the interface's thread. */
@FunctionalInterface
public interface Opener {
    /** The second stage. */
    interface Loaded {
        Workspace open(Workers workers);
    }

    /**
     * Reads and checks the input, in the background.
     *
     * @throws batten.data.BadInputException if it cannot be used
     */
    Loaded load();
}
