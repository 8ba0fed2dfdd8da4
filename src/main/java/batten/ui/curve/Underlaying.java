package batten.ui.curve;

import batten.ui.workspace.Workers;
import java.nio.file.Path;

/** Puts a picture behind the canvas, dims it and sets its scale. */
record Underlaying(Sketch sketch, Display display, Workers workers) implements Feature {
    /** False if the file is not taken. */
    boolean drop(Path file) {
        return false;
    }
}
