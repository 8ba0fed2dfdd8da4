package batten.ui.space;

import java.net.URL;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;

/** The gallery's pictures of 3D samples. Fitting them would hold the gallery up, so they are drawn in advance. */
public final class SamplePicture {
    private static final double HEIGHT = 130;

    private SamplePicture() {}

    /** The picture {@code thumbnails/NAME.png}, and {@code NAME-dark.png} if there is one, as the tests draw them. */
    public static Node of(String sample) {
        ImageView light = viewOf(SamplePicture.class.getResource("thumbnails/" + sample + ".png"));
        URL darkFile = SamplePicture.class.getResource("thumbnails/" + sample + "-dark.png");
        if (darkFile == null) {
            return new StackPane(light);
        }
        ImageView dark = viewOf(darkFile);
        light.getStyleClass().add("for-light");
        dark.getStyleClass().add("for-dark");
        return new StackPane(light, dark);
    }

    private static ImageView viewOf(URL file) {
        ImageView view = new ImageView(new Image(file.toExternalForm(), true));
        view.setFitHeight(HEIGHT);
        view.setPreserveRatio(true);
        return view;
    }
}
