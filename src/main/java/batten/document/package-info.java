/** The open document, its edits, and the files that results become. Internal: not part of Batten's API. */
@NullMarked
package batten.document;

import org.jspecify.annotations.NullMarked;
