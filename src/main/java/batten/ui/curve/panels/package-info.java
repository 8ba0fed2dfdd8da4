/** The parts of the sidebar of the curve editor. */
@NullMarked
package batten.ui.curve.panels;

import org.jspecify.annotations.NullMarked;
