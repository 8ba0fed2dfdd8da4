package batten.ui.canvas;

import batten.scene.Drawing;
import batten.scene.Theme;
import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.Styleable;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Shows a drawing made for its size, at most once a pulse. The style sheet sets its theme with -batten-theme. */
public final class DrawingPane extends Region {
    /** Makes the drawing for a size in pixels. */
    public interface Source {
        Drawing draw(double width, double height);
    }

    private static final StyleablePropertyFactory<DrawingPane> STYLES =
            new StyleablePropertyFactory<>(Region.getClassCssMetaData());
    private static final CssMetaData<DrawingPane, Theme> THEME =
            STYLES.createEnumCssMetaData(Theme.class, "-batten-theme", pane -> pane.theme, Theme.LIGHT);

    private final SimpleStyleableObjectProperty<Theme> theme = new SimpleStyleableObjectProperty<>(THEME, Theme.LIGHT);
    private final Canvas canvas = new Canvas();
    private @Nullable Source source;
    private double magnification = 1;

    private final AnimationTimer nextPulse = new AnimationTimer() {
        @Override
        public void handle(long now) {
            stop();
            paint();
        }
    };

    public DrawingPane() {
        getStyleClass().add("drawing");
        canvas.setManaged(false);
        getChildren().add(canvas);
        redrawOn(theme);
    }

    public void show(Source drawing) {
        source = drawing;
        redraw();
    }

    /** Asks for a drawing that is so many times smaller than the pane, and enlarges it, lines and type included. */
    public void magnify(double factor) {
        magnification = factor;
        redraw();
    }

    public void redrawOn(ObservableValue<?>... causes) {
        for (ObservableValue<?> cause : causes) {
            cause.addListener((value, old, now) -> redraw());
        }
    }

    public void redraw() {
        nextPulse.start();
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return STYLES.getCssMetaData();
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            paint();
        }
    }

    private void paint() {
        if (source != null && getWidth() > 0 && getHeight() > 0) {
            canvas.getGraphicsContext2D().setTransform(magnification, 0, 0, magnification, 0, 0);
            Drawing drawing = source.draw(getWidth() / magnification, getHeight() / magnification);
            new CanvasPainter(canvas.getGraphicsContext2D(), drawing, theme.get(), magnification * screenScale())
                    .paint();
        }
    }

    private double screenScale() {
        return getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
    }
}
