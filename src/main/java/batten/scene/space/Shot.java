package batten.scene.space;

/** A scene as one camera sees it, on light or dark paper. A renderer draws its shapes between the two flat layers. */
public record Shot(SpaceScene scene, Projection projection, boolean dark) {
    private static final double RING = 7;

    /** From the scene's own direction, filling a picture of this size. */
    public static Shot of(SpaceScene scene, double width, double height, boolean dark) {
        return new Shot(scene, scene.home().fit(scene, width, height).on(width, height), dark);
    }

    /** The paper and the axis box. */
    public void paintBehind(Pen pen) {
        pen.rectangle(SpaceInk.PAPER.colour(dark), 0, 0, projection.width() + 1, projection.height() + 1);
        new AxisPainter(scene.box(), projection, dark, pen).paint();
    }

    /** The markers and the colour bar. */
    public void paintInFront(Pen pen) {
        scene.markers().forEach(marker -> paint(marker, pen));
        scene.scale().ifPresent(scale -> ColourBar.paint(scale, projection, dark, pen));
    }

    private void paint(SpaceScene.Marker marker, Pen pen) {
        Vec3 at = projection.toScreen(scene.box().toBox(marker.place()));
        int paper = SpaceInk.PAPER.colour(dark) & 0xE8FFFFFF;
        pen.ring(paper, at.x(), at.y(), RING, 4.5);
        pen.ring(marker.ink().colour(dark), at.x(), at.y(), RING, 2);
        if (!marker.label().isEmpty()) {
            double x = at.x() + RING + 10;
            double y = at.y() - RING - 6;
            pen.rectangle(paper, x - 5, y - 9, pen.widthOf(marker.label()) + 10, 18);
            pen.text(marker.ink().colour(dark), marker.label(), x, y);
        }
    }
}
