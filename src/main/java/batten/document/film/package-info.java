/** Timelines as animated GIFs and numbered PNGs, drawn with no display. */
@NullMarked
package batten.document.film;

import org.jspecify.annotations.NullMarked;
