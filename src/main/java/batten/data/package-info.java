/** What users bring, as immutable values: points, contours, scattered samples, clouds and meshes. */
@NullMarked
package batten.data;

import org.jspecify.annotations.NullMarked;
