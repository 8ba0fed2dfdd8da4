/** The projection of a point onto a curve as scenes, tables and JSON: its steps, and what becomes of every start. */
@NullMarked
package batten.document.projection;

import org.jspecify.annotations.NullMarked;
