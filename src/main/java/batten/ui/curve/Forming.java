package batten.ui.curve;

import batten.ui.workspace.Workers;

/** Mirrors the curves, and revolves or extrudes them. */
record Forming(Sketch sketch, Display display, Workers workers) implements Feature {}
