/** From the lines, arcs and splines of a vector drawing to points with corners. Internal: not part of Batten's API. */
@NullMarked
package batten.io.pen;

import org.jspecify.annotations.NullMarked;
