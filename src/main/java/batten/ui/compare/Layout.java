package batten.ui.compare;

/** What the middle of the page shows. */
enum Layout {
    OVERLAID("Overlaid"),
    PANES("Side by side"),
    TOLERANCE_SWEEP("Tolerance sweep"),
    ALPHA_SWEEP("Alpha sweep");

    final String label;

    Layout(String label) {
        this.label = label;
    }
}
