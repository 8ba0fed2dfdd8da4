/** The view models of the curve editor. None needs a window. */
@NullMarked
package batten.ui.curve.model;

import org.jspecify.annotations.NullMarked;
