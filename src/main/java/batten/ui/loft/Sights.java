package batten.ui.loft;

import batten.scene.space.Range;
import batten.scene.space.Segments;
import batten.scene.space.Shape;
import batten.scene.space.SpaceInk;
import batten.scene.space.SpaceScene;
import batten.scene.space.Tint;
import batten.scene.space.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A ring with a name around the selected point, and a line along the axis to which it keeps. */
record Sights(Vec3 place, String name, OptionalInt axis) {
    SpaceScene on(SpaceScene scene) {
        List<Shape> shapes = new ArrayList<>(scene.shapes());
        axis.ifPresent(kept -> {
            Range range = scene.box().axis(kept);
            Segments line = new Segments().add(place.with(kept, range.min()), place.with(kept, range.max()));
            shapes.add(new Shape.Lines(scene.box(), line.ends(), Tint.of(SpaceInk.CHANGE), 1.4));
        });
        return new SpaceScene(scene.box(), shapes, scene.markers(), scene.caption(), scene.home())
                .with(new SpaceScene.Marker(place, SpaceInk.CHANGE, name));
    }
}
