/** The editor's window: its menus, its gallery, and the frame around the open workspace. */
@NullMarked
package batten.ui;

import org.jspecify.annotations.NullMarked;
