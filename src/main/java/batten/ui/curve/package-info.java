/** The workspace in which curves are sketched, traced and fitted. */
@NullMarked
package batten.ui.curve;

import org.jspecify.annotations.NullMarked;
