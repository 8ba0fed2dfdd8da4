package batten;

import batten.cli.Batten;
import batten.cli.Terminal;
import batten.data.BadInputException;
import java.util.Optional;

/** Runs a command, or opens the editor. JavaFX is loaded only for the editor. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        int status = Batten.run(Terminal.system(), Main::openEditor, arguments);
        if (status != 0) {
            System.exit(status);
        }
    }

    /** The input is a file or {@code sample:NAME}. */
    private static void openEditor(Optional<String> input) {
        throw new BadInputException("This build has no editor to open " + input.orElse("a sketch") + " in.");
    }
}
