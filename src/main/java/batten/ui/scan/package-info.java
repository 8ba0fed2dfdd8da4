/** The workspace that reconstructs a mesh from a point cloud. */
@NullMarked
package batten.ui.scan;

import org.jspecify.annotations.NullMarked;
