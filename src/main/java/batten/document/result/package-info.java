/** The files that a result becomes: a table of formats for each kind, and the JSON. */
@NullMarked
package batten.document.result;

import org.jspecify.annotations.NullMarked;
