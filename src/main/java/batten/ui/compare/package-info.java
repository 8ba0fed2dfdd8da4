/** The Compare page: one set of points under several parametrizations or methods. */
@NullMarked
package batten.ui.compare;

import org.jspecify.annotations.NullMarked;
