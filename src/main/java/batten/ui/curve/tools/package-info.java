/** What the pointer does on the canvas of the curve editor, a class for each tool. */
@NullMarked
package batten.ui.curve.tools;

import org.jspecify.annotations.NullMarked;
