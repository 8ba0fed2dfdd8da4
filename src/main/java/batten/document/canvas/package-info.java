/** A curve document and its fit on the canvas: how they are drawn, and what is at a pixel. */
@NullMarked
package batten.document.canvas;

import org.jspecify.annotations.NullMarked;
