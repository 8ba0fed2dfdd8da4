package batten.ui.space;

import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;

/** The gallery's pictures of 3D samples. Fitting them would hold the gallery up, so they are drawn in advance. */
public final class SamplePicture {
    private static final double HEIGHT = 130;

    private SamplePicture() {}

    /** The picture {@code thumbnails/NAME.png}, as the tests' {@code Thumbnails} draws it. */
    public static Node of(String sample) {
        String file =
                SamplePicture.class.getResource("thumbnails/" + sample + ".png").toExternalForm();
        ImageView view = new ImageView(new Image(file, true));
        view.setFitHeight(HEIGHT);
        view.setPreserveRatio(true);
        return new StackPane(view);
    }
}
