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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The command line as a whole: its commands, and how they are parsed and run. With no command it opens the editor. */
@Command(
        name = "batten",
        customSynopsis = {"batten [FILE]", "       batten COMMAND [OPTIONS] [INPUT...]"},
        description = "Fits B-splines to points, within a tolerance that holds. With no command, opens the editor.",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  batten wing.dat",
            "  batten fit sample:face --tolerance 0.2 -o face.svg",
            "  batten fit *.dat -o {name}.dxf",
            "  batten reconstruct sample:head -o head.stl",
            "  batten fit --help",
            "%nExit status: 0 done, 2 bad input or usage, 3 tolerance not met or no convergence."
        })
public final class Batten implements Callable<Integer> {
    static final List<String> COMMANDS =
            List.of("fit", "interpolate", "field", "loft", "reconstruct", "project", "compare", "points", "samples");

    private static final int HELP_WIDTH = 100;

    static {
        // Otherwise picocli loads java.sql and java.time, to convert options that no command has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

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

    private static Object command(String name, Terminal terminal) {
        return switch (name) {
            case "fit" -> new FitCommand(terminal);
            case "interpolate" -> new InterpolateCommand(terminal);
            case "field" -> new FieldCommand(terminal);
            case "loft" -> new LoftCommand(terminal);
            case "reconstruct" -> new ReconstructCommand(terminal);
            case "project" -> new ProjectCommand(terminal);
            case "compare" -> new CompareCommand(terminal);
            case "points" -> new PointsCommand(terminal);
            case "samples" -> new SamplesCommand(terminal);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Returns the exit status. */
    public static int run(Terminal terminal, Consumer<Optional<String>> editor, String... arguments) {
        int status =
                Outcome.of(terminal, () -> execute(terminal, editor, arguments)).status();
        if (terminal.out().checkError()) {
            terminal.complain("Standard output was closed or full before everything was written.");
            return ExitStatus.FAILED;
        }
        return status;
    }

    private static int execute(Terminal terminal, Consumer<Optional<String>> editor, String[] arguments)
            throws Exception {
        ParseResult whole = parse(terminal, editor, arguments);
        if (CommandLine.printHelpIfRequested(whole)) {
            return ExitStatus.DONE;
        }
        ParseResult parsed = whole.hasSubcommand() ? whole.subcommand() : whole;
        return Batch.takes(parsed)
                ? new Batch(parsed, terminal)
                        .run(own -> parse(own, editor, arguments).subcommand().commandSpec())
                : call(parsed.commandSpec());
    }

    /** Runs a command whose options are set. */
    static int call(CommandSpec command) throws Exception {
        return (Integer) ((Callable<?>) command.userObject()).call();
    }

    static ParseResult parse(Terminal terminal, Consumer<Optional<String>> editor, String[] arguments) {
        CommandLine line = new CommandLine(new Batten(terminal, editor));
        needed(arguments).forEach(name -> line.addSubcommand(command(name, terminal)));
        String version = Batten.class.getPackage().getImplementationVersion();
        line.getCommandSpec().version("Batten " + Objects.requireNonNullElse(version, "(not packaged)"));
        line.setOut(new PrintWriter(terminal.out(), true, Charset.defaultCharset()))
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setSeparator("=")
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
        try {
            return line.parseArgs(arguments);
        } catch (ParameterException mistake) {
            String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
            throw new BadInputException(
                    String.valueOf(mistake.getMessage()).replaceFirst("\\.$", "") + "; see '" + command + " --help'.",
                    mistake);
        }
    }

    /** A command costs reflection and its catalogue of methods, so one that cannot be meant is not built. */
    private static List<String> needed(String[] arguments) {
        if (arguments.length > 0 && COMMANDS.contains(arguments[0])) {
            return List.of(arguments[0]);
        }
        boolean editorOnly = arguments.length == 0 || (arguments.length == 1 && !arguments[0].startsWith("-"));
        return editorOnly ? List.of() : COMMANDS;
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
            throw new BadInputException("The editor needs a display and there is none; this works here: "
                    + Suggestion.forInput(Optional.ofNullable(file)));
        }
        editor.accept(Optional.ofNullable(file));
        return ExitStatus.DONE;
    }
}
