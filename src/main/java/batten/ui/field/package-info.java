/** The workspace that fits a field to values at scattered sites. */
@NullMarked
package batten.ui.field;

import org.jspecify.annotations.NullMarked;
