/** The kept steps of a fit, for the timeline and for films. */
@NullMarked
package batten.document.steps;

import org.jspecify.annotations.NullMarked;
