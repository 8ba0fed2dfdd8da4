package batten;

import batten.cli.Batten;
import batten.cli.Terminal;
import batten.ui.Editor;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.Optional;

/** Runs a command, or opens the editor. JavaFX is loaded only for the editor. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        int status = Batten.run(Terminal.system(), Main::edit, arguments);
        if (status != 0) {
            System.exit(status);
        }
    }

    private static void edit(Optional<String> input) {
        skipWarningOnUnsafe();
        Editor.open(input);
    }

    /**
     * From 24 on, Java warns once that JavaFX's rasteriser uses Unsafe. The JavaFX that does not needs a newer Java than
     * 17, and a manifest cannot hold the option that allows it, so the warning is marked as given.
     */
    private static void skipWarningOnUnsafe() {
        try {
            Method markAsGiven = Class.forName("sun.misc.Unsafe").getDeclaredMethod("trySetMemoryAccessWarned");
            markAsGiven.setAccessible(true);
            markAsGiven.invoke(null);
        } catch (ReflectiveOperationException | InaccessibleObjectException otherJava) {
            // An older Java has no such warning, and a newer one may show it.
        }
    }
}
