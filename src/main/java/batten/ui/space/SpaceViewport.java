package batten.ui.space;

import batten.scene.Theme;
import batten.scene.space.Camera;
import batten.scene.space.Pick;
import batten.scene.space.Picker;
import batten.scene.space.Shot;
import batten.scene.space.SpaceInk;
import batten.scene.space.SpacePicture;
import batten.scene.space.SpaceScene;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.Styleable;
import javafx.css.StyleablePropertyFactory;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.control.ContextMenu;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Shows a 3D scene: by JavaFX 3D where a test picture proves that it works, and otherwise by the CPU renderer. The
 * system property {@code batten.renderer=cpu} rules out the first. JavaFX is slow to take in a mesh, so the CPU also draws a scene's first second, and hence all of a running timeline.
 *
 * <p>A drag orbits; with Shift or another button it pans. The wheel or a pinch zooms at the pointer, and a double click
 * fits. Until the user moves the camera, it keeps the scene fitted to the pane.
 */
public final class SpaceViewport extends Region {
    private static final double ZOOM_STEP = 1.25;
    private static final Duration REST = Duration.millis(140);

    private static final StyleablePropertyFactory<SpaceViewport> STYLES =
            new StyleablePropertyFactory<>(Region.getClassCssMetaData());
    private static final CssMetaData<SpaceViewport, Theme> THEME =
            STYLES.createEnumCssMetaData(Theme.class, "-batten-theme", viewport -> viewport.theme, Theme.LIGHT);

    private final ObjectProperty<SpaceScene> spaceScene = new SimpleObjectProperty<>(SpaceScene.EMPTY);
    private final SimpleStyleableObjectProperty<Theme> theme = new SimpleStyleableObjectProperty<>(THEME, Theme.LIGHT);
    private final ReadOnlyObjectWrapper<Camera> camera = new ReadOnlyObjectWrapper<>(SpaceScene.EMPTY.home());
    private final ReadOnlyObjectWrapper<Optional<Pick>> pointed = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final CanvasPen behind = new CanvasPen();
    private final CanvasPen inFront = new CanvasPen();
    private final Group shapes = new Group();
    private final Rectangle frame = new Rectangle();
    private final PauseTransition rest = new PauseTransition(REST);
    private final PauseTransition probation = new PauseTransition(Duration.seconds(1));
    private final ContextMenu menu = new ContextMenu();
    private final Renderer cpu;
    private @Nullable Renderer gpu;
    private Renderer active;
    private @Nullable Shot asked;
    private @Nullable Shot showing;
    private @Nullable Point2D pointer;
    private @Nullable SiteListener siteListener;
    private boolean fitted = true;
    private boolean tested;

    public SpaceViewport() {
        this(new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(task, "batten-render");
            thread.setDaemon(true);
            return thread;
        }));
    }

    /** The executor runs the CPU renderer. */
    SpaceViewport(Executor background) {
        cpu = new CpuRenderer(background, this::density, this::show);
        active = cpu;
        Group layers = new Group(behind.canvas(), shapes, inFront.canvas());
        layers.setManaged(false);
        layers.setMouseTransparent(true);
        getChildren().add(layers);
        getStyleClass().add("drawing");
        setClip(frame);
        setPrefSize(900, 700);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("3D view");
        setBackground(paper());
        theme.addListener((property, old, now) -> {
            setBackground(paper());
            requestLayout();
        });
        spaceScene.addListener((property, old, now) -> changeScene(old, now));
        camera.addListener((property, old, now) -> requestLayout());
        rest.setOnFinished(event -> settle());
        probation.setOnFinished(event -> accelerate());
        menu.getItems().addAll(CameraMenu.withoutShortcuts(this));
        Gestures.install(this);
    }

    /** A new scene keeps the camera, unless it is the first or of another kind; for new data, call {@link #reset}. */
    public ObjectProperty<SpaceScene> spaceSceneProperty() {
        return spaceScene;
    }

    public SpaceScene getSpaceScene() {
        return spaceScene.get();
    }

    public void setSpaceScene(SpaceScene scene) {
        spaceScene.set(scene);
    }

    /** The style sheet sets it with -batten-theme. */
    public ObjectProperty<Theme> themeProperty() {
        return theme;
    }

    public ReadOnlyObjectProperty<Camera> cameraProperty() {
        return camera.getReadOnlyProperty();
    }

    public Camera getCamera() {
        return camera.get();
    }

    public void setCamera(Camera moved) {
        fitted = false;
        camera.set(moved);
    }

    /** What is under the pointer. The viewport also writes it in its lower left corner. */
    public ReadOnlyObjectProperty<Optional<Pick>> pointedProperty() {
        return pointed.getReadOnlyProperty();
    }

    /** With a listener, clicks and drags of data points in the top view go to it. */
    public void setSiteListener(@Nullable SiteListener listener) {
        siteListener = listener;
    }

    /** It starts with the camera's items, and more can be added. */
    public ContextMenu contextMenu() {
        return menu;
    }

    /** Front, side and top are orthographic, as on a drawing. The oblique view is the scene's own. */
    public void face(Camera.View view) {
        boolean own = view == Camera.View.OBLIQUE || getSpaceScene().box().isGraph();
        camera.set(own ? getSpaceScene().home() : getCamera().facing(view).withPerspective(false));
        fit();
    }

    public void setPerspective(boolean on) {
        camera.set(getCamera().withPerspective(on));
    }

    /** A graph has no depth to give perspective to. */
    void togglePerspective() {
        setPerspective(!getCamera().perspective() && !getSpaceScene().box().isGraph());
    }

    /** One step in or out, about the middle of the pane. */
    public void zoom(boolean in) {
        setCamera(getCamera().zoom(in ? ZOOM_STEP : 1 / ZOOM_STEP, 0, 0));
    }

    public void fit() {
        fitted = true;
        refit();
        requestLayout();
    }

    /** Goes back to the view in which the scene is first shown. */
    public void reset() {
        face(Camera.View.OBLIQUE);
    }

    /** The view as it is now, as a PNG file of twice the pane's size. It is drawn when asked for, on any thread. */
    public Supplier<byte[]> png() {
        Shot shot = shot();
        return () -> SpacePicture.png(shot, 2);
    }

    /** Whether JavaFX 3D draws the present scene. */
    public boolean isAccelerated() {
        return active.equals(gpu);
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return STYLES.getCssMetaData();
    }

    @Override
    protected void layoutChildren() {
        frame.setWidth(getWidth());
        frame.setHeight(getHeight());
        if (getWidth() < 1 || getHeight() < 1) {
            return;
        }
        refit();
        Shot shot = shot();
        if (!shot.equals(asked)) {
            asked = shot;
            if (showing == null) {
                paintFlatLayers(shot);
            }
            active.draw(shot, false);
            rest.playFromStart();
        }
    }

    Shot shot() {
        return new Shot(
                getSpaceScene(), getCamera().on(Math.max(1, getWidth()), Math.max(1, getHeight())), theme.get());
    }

    @Nullable
    SiteListener siteListener() {
        return siteListener;
    }

    void pointAt(@Nullable Point2D pixel) {
        pointer = pixel;
        pointed.set(
                pixel == null || showing == null ? Optional.empty() : Picker.pick(showing, pixel.getX(), pixel.getY()));
        paintInFront();
    }

    private void changeScene(SpaceScene old, SpaceScene now) {
        if (old.shapes().isEmpty() || old.box().kind() != now.box().kind()) {
            reset();
        }
        active = cpu;
        probation.stop();
        requestLayout();
    }

    private void refit() {
        if (fitted) {
            camera.set(getCamera().fit(getSpaceScene(), getWidth(), getHeight()));
        }
    }

    /** Hands the scene to JavaFX 3D, if that can take it. */
    void accelerate() {
        if (!tested) {
            tested = true;
            boolean allowed = !"cpu".equals(System.getProperty("batten.renderer"));
            gpu = allowed && GpuRenderer.works() ? new GpuRenderer(this::show) : null;
        }
        if (gpu != null && GpuRenderer.suits(getSpaceScene())) {
            active = gpu;
            asked = null;
            requestLayout();
        }
    }

    private void settle() {
        if (asked != null) {
            active.draw(asked, true);
            pointAt(pointer);
        }
    }

    /** The flat layers follow the frame that has arrived, not the one asked for, so the three never slip apart. */
    private void show(Shot shot) {
        if (!shapes.getChildren().contains(active.node())) {
            shapes.getChildren().setAll(active.node());
            Optional.ofNullable(isAccelerated() ? cpu : gpu).ifPresent(Renderer::clear);
        }
        if (!isAccelerated() && shot.scene().equals(getSpaceScene())) {
            probation.play();
        }
        paintFlatLayers(shot);
    }

    private void paintFlatLayers(Shot shot) {
        if (!shot.equals(showing)) {
            showing = shot;
            behind.clear(shot.projection().width(), shot.projection().height());
            shot.paintBehind(behind);
            pointed.set(Optional.empty());
            paintInFront();
        }
    }

    private void paintInFront() {
        Shot shot = showing;
        if (shot != null) {
            inFront.clear(shot.projection().width(), shot.projection().height());
            shot.paintInFront(inFront);
            pointed.get().ifPresent(pick -> shot.paintReading(pick, inFront));
        }
    }

    private Background paper() {
        return Background.fill(CanvasPen.colour(SpaceInk.PAPER.colour(theme.get())));
    }

    private double density() {
        return getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
    }
}
