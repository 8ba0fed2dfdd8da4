/** The shapes behind the scan samples, and the program that takes the samples from them. */
@NullMarked
package batten.io.solid;

import org.jspecify.annotations.NullMarked;
