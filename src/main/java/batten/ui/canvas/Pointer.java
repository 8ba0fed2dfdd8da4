package batten.ui.canvas;

import batten.scene.Viewport;

/** Where the pointer is, in the pixels of a viewport. */
public record Pointer(double x, double y, Viewport viewport) {}
