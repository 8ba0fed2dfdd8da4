/** Fields, lofts and scans as 3D scenes. */
@NullMarked
package batten.document.space;

import org.jspecify.annotations.NullMarked;
