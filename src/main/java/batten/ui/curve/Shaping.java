package batten.ui.curve;

import batten.ui.workspace.Workers;

/** Edits a fitted curve by hand. */
record Shaping(Sketch sketch, Display display, Workers workers) implements Feature {}
