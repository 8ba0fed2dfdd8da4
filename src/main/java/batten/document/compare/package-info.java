/** Methods and parametrizations side by side: the figures of their results, and sweeps of one setting. */
@NullMarked
package batten.document.compare;

import org.jspecify.annotations.NullMarked;
