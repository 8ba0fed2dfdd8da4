/** The projection tool and its panel, and the page that shows them on Ko's examples. */
@NullMarked
package batten.ui.projection;

import org.jspecify.annotations.NullMarked;
