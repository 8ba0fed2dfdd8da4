package batten.ui.canvas;

import java.util.stream.Stream;
import javafx.scene.text.Font;

/** The font of the whole interface. A JavaFX style sheet cannot list fallbacks, so it is chosen here. */
public final class Typeface {
    public static final String FAMILY = Stream.of("Inter", "Segoe UI", "Noto Sans")
            .filter(Font.getFamilies()::contains)
            .findFirst()
            .orElse(Font.getDefault().getFamily());

    private Typeface() {}
}
