/** The 3D viewport: a control that shows a {@link batten.scene.space.SpaceScene}, with or without a graphics card. */
@NullMarked
package batten.ui.space;

import org.jspecify.annotations.NullMarked;
