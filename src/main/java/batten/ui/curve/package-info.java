/** The workspace in which curves are sketched, traced and fitted: it puts view models, tools and panels together. */
@NullMarked
package batten.ui.curve;

import org.jspecify.annotations.NullMarked;
