package batten;

import static java.nio.charset.StandardCharsets.UTF_8;

import batten.cli.Batten;
import batten.cli.Terminal;
import batten.ui.DryRun;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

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
            "reconstruct sample:shoe-last -o last.ply",
            "reconstruct last.ply --relative-tolerance 0.002 --json",
            "fit --help");

    /** JavaFX's windows and graphics driver for this system, which an editor with no display never loads. */
    private static final Pattern NATIVE_CLASS =
            Pattern.compile("(com/sun/(?:glass/ui|prism/es2|prism/d3d)/.*)\\.class");

    private Rehearsal() {}

    /** The one argument is the jar that it runs from. It writes files into the working folder. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, System.err, false);
        Main.main(new String[] {"--version"});
        for (String command : COMMANDS) {
            Batten.run(terminal, input -> {}, command.split(" ", -1));
        }
        loadNativeClasses(arguments[0]);
        DryRun.open("sample:face");
    }

    private static void loadNativeClasses(String jar) throws IOException, ClassNotFoundException {
        try (ZipFile archive = new ZipFile(jar)) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                Matcher name = NATIVE_CLASS.matcher(entry.getName());
                if (name.matches()) {
                    Class.forName(name.group(1).replace('/', '.'), false, Rehearsal.class.getClassLoader());
                }
            }
        }
    }
}
