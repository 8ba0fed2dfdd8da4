package batten.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyCombination.ModifierValue;
import javafx.scene.input.KeyEvent;
import javafx.util.Subscription;

/** What the keys need beyond a menu item's one accelerator: their usual twins, and silence while text is typed. */
final class Shortcuts {
    static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");

    /** By accelerator, the other keys that do the same. */
    private static final Map<KeyCombination, List<KeyCombination>> TWINS = Map.of(
            KeyCombination.valueOf("Shortcut+Shift+Z"), keys("Shortcut+Y"),
            KeyCombination.valueOf("Shortcut+Equals"), keys("Shortcut+Plus", "Shortcut+Shift+Equals", "Shortcut+Add"),
            KeyCombination.valueOf("Shortcut+Minus"), keys("Shortcut+Subtract"),
            KeyCombination.valueOf("F1"), keys("Shortcut+Slash"));

    /** Those with the shortcut key that a text field has a use of its own for. */
    private static final List<KeyCombination> EDITING = keys(
            "Shortcut+A",
            "Shortcut+C",
            "Shortcut+V",
            "Shortcut+X",
            "Shortcut+Z",
            "Shortcut+Shift+Z",
            "Shortcut+Left",
            "Shortcut+Right");

    private Shortcuts() {}

    /** A system menu bar hears a key even if a text field has used it, so there the items have to let go of theirs. */
    static void install(Scene scene, List<Menu> menus, boolean systemMenuBar) {
        scene.addEventHandler(
                KeyEvent.KEY_PRESSED,
                event -> itemsOf(menus)
                        .filter(item ->
                                !item.isDisable() && twinsOf(item).stream().anyMatch(twin -> twin.match(event)))
                        .findFirst()
                        .ifPresent(MenuItem::fire));
        if (systemMenuBar) {
            List<Subscription> lent = new ArrayList<>();
            scene.focusOwnerProperty().subscribe(owner -> {
                lent.forEach(Subscription::unsubscribe);
                lent.clear();
                itemsOf(menus)
                        .filter(item -> owner instanceof TextInputControl && servesTyping(item.getAccelerator()))
                        .forEach(item -> lent.add(lend(item, scene)));
            });
        }
    }

    /** A scroll pane takes Space and the page keys, even from a slider in it. If a menu has one, the menu gets it. */
    static void putBefore(ScrollPane pane) {
        pane.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean scrolls =
                    switch (event.getCode()) {
                        case PAGE_UP, PAGE_DOWN -> true;
                        case SPACE -> event.getTarget() instanceof Slider || event.getTarget() instanceof ScrollPane;
                        default -> false;
                    };
            pane.getScene().getAccelerators().entrySet().stream()
                    .filter(accelerator -> scrolls && accelerator.getKey().match(event))
                    .findFirst()
                    .ifPresent(accelerator -> {
                        event.consume();
                        accelerator.getValue().run();
                    });
        });
    }

    /** JavaFX forgets the action of an accelerator that is taken away, so that has to be put back too. */
    private static Subscription lend(MenuItem item, Scene scene) {
        KeyCombination keys = item.getAccelerator();
        Runnable action = scene.getAccelerators().get(keys);
        item.setAccelerator(null);
        return () -> {
            item.setAccelerator(keys);
            scene.getAccelerators().compute(keys, (same, forgotten) -> action);
        };
    }

    /** Those that have an accelerator, in submenus too. */
    static Stream<MenuItem> itemsOf(List<? extends MenuItem> items) {
        return items.stream()
                .flatMap(item -> item instanceof Menu menu ? itemsOf(menu.getItems()) : Stream.of(item))
                .filter(item -> item.getAccelerator() != null);
    }

    static List<KeyCombination> twinsOf(MenuItem item) {
        return TWINS.getOrDefault(item.getAccelerator(), List.of());
    }

    private static boolean servesTyping(KeyCombination keys) {
        return EDITING.contains(keys)
                || (keys.getShortcut() == ModifierValue.UP && keys.getControl() == ModifierValue.UP);
    }

    private static List<KeyCombination> keys(String... names) {
        return Stream.of(names).map(KeyCombination::valueOf).toList();
    }
}
