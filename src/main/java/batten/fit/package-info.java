/** What all fits share: methods and their settings, the stream of steps, verdicts and cancelling. */
@NullMarked
package batten.fit;

import org.jspecify.annotations.NullMarked;
