package batten;

import batten.cli.Batten;
import batten.cli.Terminal;
import batten.ui.Editor;

/** Runs a command, or opens the editor. JavaFX is loaded only for the editor. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        int status = Batten.run(Terminal.system(), input -> Editor.open(input), arguments);
        if (status != 0) {
            System.exit(status);
        }
    }
}
