/** The document of the curve editor, and how it and its fits are drawn. */
@NullMarked
package batten.document.curve;

import org.jspecify.annotations.NullMarked;
