/** Shows drawings in JavaFX, and hands the pointer to tools. */
@NullMarked
package batten.ui.canvas;

import org.jspecify.annotations.NullMarked;
