/** The files that a result becomes: a table of formats for each kind, and the JSON. Internal: not part of Batten's API. */
@NullMarked
package batten.document.result;

import org.jspecify.annotations.NullMarked;
