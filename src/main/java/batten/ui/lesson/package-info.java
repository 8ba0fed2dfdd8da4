/** The page on which a lesson is read, tried and presented. */
@NullMarked
package batten.ui.lesson;

import org.jspecify.annotations.NullMarked;
