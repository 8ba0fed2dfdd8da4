/** What to draw in 2D, as plain values that go alike to the screen, to SVG and to PNG. */
@NullMarked
package batten.scene;

import org.jspecify.annotations.NullMarked;
