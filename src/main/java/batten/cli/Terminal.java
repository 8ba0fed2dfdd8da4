package batten.cli;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Locale;

/** The streams that a command talks through, and whether a window could be opened. */
public record Terminal(InputStream in, PrintStream out, PrintStream err, boolean hasDisplay) {
    public static Terminal system() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        boolean hasDisplay = system.startsWith("windows")
                || system.startsWith("mac")
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
        return new Terminal(System.in, System.out, System.err, hasDisplay);
    }

    /** Tells the user something that is no part of the result. */
    void note(String sentence) {
        err.println("Note: " + sentence);
    }

    /** Says what went wrong, on one line whatever a file's name holds. */
    void complain(String sentence) {
        err.println("batten: " + sentence.replaceAll("\\p{Cc}+", " "));
    }
}
