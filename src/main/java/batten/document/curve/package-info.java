/** The document of the curve editor, its edits, and its fit. */
@NullMarked
package batten.document.curve;

import org.jspecify.annotations.NullMarked;
