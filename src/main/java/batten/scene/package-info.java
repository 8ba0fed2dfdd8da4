/** What to draw in 2D, as plain values that go alike to the screen and to SVG. */
@NullMarked
package batten.scene;

import org.jspecify.annotations.NullMarked;
