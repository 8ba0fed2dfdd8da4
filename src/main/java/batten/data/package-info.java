/** What users bring, as immutable values: points, contours and scattered samples. */
@NullMarked
package batten.data;

import org.jspecify.annotations.NullMarked;
