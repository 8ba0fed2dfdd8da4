/** The workspace in which rows of points become a surface. */
@NullMarked
package batten.ui.loft;

import org.jspecify.annotations.NullMarked;
