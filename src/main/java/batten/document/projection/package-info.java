/** Draws the projection of a point onto a curve: its steps, and what becomes of every start. */
@NullMarked
package batten.document.projection;

import org.jspecify.annotations.NullMarked;
