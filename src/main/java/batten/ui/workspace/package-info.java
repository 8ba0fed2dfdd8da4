/** What every kind of workspace shares: background fits, undo, settings, the timeline and the status line. */
@NullMarked
package batten.ui.workspace;

import org.jspecify.annotations.NullMarked;
