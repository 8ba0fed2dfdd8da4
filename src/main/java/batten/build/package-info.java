/** A step of the build. It is in neither jar. */
@NullMarked
package batten.build;

import org.jspecify.annotations.NullMarked;
