/** Writers of curves, surfaces and meshes for other programs. Internal: not part of Batten's API. */
@NullMarked
package batten.io.export;

import org.jspecify.annotations.NullMarked;
