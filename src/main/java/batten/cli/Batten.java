package batten.cli;

import batten.data.BadInputException;
import batten.document.lesson.Syllabus;
import batten.io.FileNames;
import batten.io.Samples;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The command line as a whole: its commands, and what becomes of a failure. With no command it opens the editor. */
@Command(
        name = "batten",
        customSynopsis = {"batten [FILE]", "       batten COMMAND [OPTIONS] [INPUT]"},
        description = "Fits B-splines to points, within a tolerance that holds. With no command, opens the editor.",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  batten wing.dat",
            "  batten fit sample:face --tolerance 0.2 -o face.svg",
            "  batten fit --help",
            "%nExit status: 0 done, 2 bad input or usage, 3 tolerance not met or no convergence."
        })
public final class Batten implements Callable<Integer> {
    private static final int HELP_WIDTH = 100;

    private final Terminal terminal;
    private final Consumer<Optional<String>> editor;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A file or sample:NAME to open in the editor.")
    private @Nullable String file;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Batten(Terminal terminal, Consumer<Optional<String>> editor) {
        this.terminal = terminal;
        this.editor = editor;
    }

    private static List<Object> commands(Terminal terminal) {
        return List.of(
                new FitCommand(terminal),
                new InterpolateCommand(terminal),
                new FieldCommand(terminal),
                new LoftCommand(terminal),
                new ReconstructCommand(terminal),
                new ProjectCommand(terminal),
                new CompareCommand(terminal),
                new PointsCommand(terminal),
                new SamplesCommand(terminal));
    }

    /** Returns the exit status. */
    public static int run(Terminal terminal, Consumer<Optional<String>> editor, String... arguments) {
        CommandLine line = new CommandLine(new Batten(terminal, editor));
        commands(terminal).forEach(line::addSubcommand);
        String version = Batten.class.getPackage().getImplementationVersion();
        line.getCommandSpec().version("Batten " + Objects.requireNonNullElse(version, "(not packaged)"));
        line.setOut(new PrintWriter(terminal.out(), true, Charset.defaultCharset()))
                .setErr(new PrintWriter(terminal.err(), true, Charset.defaultCharset()))
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setSeparator("=")
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, words) -> misuse(terminal, mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(terminal, failure));
        try {
            int status = line.execute(arguments);
            if (terminal.out().checkError()) {
                terminal.complain("Standard output was closed or full before everything was written.");
                return ExitStatus.FAILED;
            }
            return status;
        } catch (OutOfMemoryError full) {
            terminal.complain("There is not enough memory; give Java more, as in BATTEN_JAVA_OPTIONS=-Xmx8g.");
            return ExitStatus.FAILED;
        }
    }

    private static int misuse(Terminal terminal, ParameterException mistake) {
        String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
        terminal.complain(
                String.valueOf(mistake.getMessage()).replaceFirst("\\.$", "") + "; see '" + command + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    private static int fail(Terminal terminal, Exception failure) {
        if (failure instanceof BadInputException) {
            terminal.complain(String.valueOf(failure.getMessage()));
            return ExitStatus.BAD_INPUT;
        }
        StackTraceElement[] trace = failure.getStackTrace();
        terminal.complain("Batten itself failed, with " + failure + (trace.length > 0 ? " at " + trace[0] : "") + ".");
        return ExitStatus.FAILED;
    }

    @Override
    public Integer call() {
        if (file != null
                && !Syllabus.has(file)
                && Samples.computed(file).isEmpty()
                && Samples.referredToBy(file).isEmpty()
                && !Files.exists(FileNames.path(file))) {
            throw new BadInputException(file + ": there is no such file or command; see 'batten --help'.");
        }
        if (!terminal.hasDisplay()) {
            String input = file == null ? "sample:face" : file.matches("[\\w./:-]+") ? file : '"' + file + '"';
            throw new BadInputException("The editor needs a display and there is none; this works here: ./batten fit "
                    + input + " -o curve.svg");
        }
        editor.accept(Optional.ofNullable(file));
        return ExitStatus.DONE;
    }
}
