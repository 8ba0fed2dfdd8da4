/** What a document's form makes of its curves: their mirror image, and a revolved or extruded body. */
@NullMarked
package batten.document.form;

import org.jspecify.annotations.NullMarked;
