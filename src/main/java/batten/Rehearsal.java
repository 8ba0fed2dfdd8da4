package batten;

import static java.nio.charset.StandardCharsets.UTF_8;

import batten.cli.Batten;
import batten.cli.Terminal;
import batten.ui.DryRun;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/**
 * Does a little of everything, so that the build can list the classes and lambdas that a start needs. The launchers
 * have Java archive those on the list, and then map them instead of loading them.
 */
final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "fit sample:glyph -o glyph.svg -o glyph.dxf -o glyph.step -o glyph.csv -o glyph.batten",
            "fit sample:face --tolerance 0.5 -o face.json",
            "fit glyph.csv --relative-tolerance 0.01 --json",
            "fit glyph.batten",
            "points glyph.svg glyph.dxf",
            "interpolate sample:zigzag",
            "project face.json --point 1,2",
            "field sample:franke --sites 60 --relative-tolerance 0.1",
            "loft sample:bow -o bow.stl",
            "reconstruct sample:head --method least-squares --control-points 6",
            "fit --help");

    private Rehearsal() {}

    /** Writes files into the working folder. */
    public static void main(String[] arguments) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, System.err, false);
        Main.main(new String[] {"--version"});
        for (String command : COMMANDS) {
            Batten.run(terminal, input -> {}, command.split(" ", -1));
        }
        DryRun.open("sample:face");
    }
}
