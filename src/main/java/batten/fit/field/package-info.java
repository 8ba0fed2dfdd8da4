/** Hypervolumes near scattered values, for any number of inputs and values. */
@NullMarked
package batten.fit.field;

import org.jspecify.annotations.NullMarked;
