package batten.cli;

import static batten.fit.curve.CurveSettings.PARAMETERS;

import batten.data.BadInputException;
import batten.data.Contour;
import batten.data.Decimals;
import batten.document.ResultJson;
import batten.fit.Fit;
import batten.fit.Method;
import batten.fit.Settings;
import batten.fit.Verdict;
import batten.fit.curve.CurveMethods;
import batten.spline.Curve;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Fit with every method, or every parametrization, and print a table.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  batten compare sample:hand --tolerance 0.2",
            "  batten compare wing.dat --by parameters --method least-squares --control-points 15"
        })
final class CompareCommand implements Callable<Integer> {
    enum By {
        METHOD,
        METHODS,
        PARAMETERS
    }

    private record Entrant(String name, Method<List<Contour>, Curve> method, Settings settings) {}

    /** A fit, or else the sentence with which the method refused. */
    private record Outcome(String name, @Nullable Fit<Curve> fit, String refusal) {}

    private final Terminal terminal;

    @Option(
            names = "--by",
            paramLabel = "method|parameters",
            description = "What differs between rows. Default: method.")
    private By by = By.METHOD;

    @Option(names = "--json", description = "Print the reports as JSON in place of the table.")
    private boolean json;

    @Mixin
    private final MethodOptions<List<Contour>, Curve> methods = new MethodOptions<>(CurveMethods.CATALOGUE);

    @Mixin
    private final Constraints constraints = new Constraints();

    @Mixin
    private final ContourInput input = new ContourInput();

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<Entrant> entrants = by == By.PARAMETERS ? parametrizations() : allMethods();
        List<Contour> contours = constraints.applyTo(
                input.read(terminal, entrants.get(0).settings()).contours());
        List<Outcome> outcomes =
                entrants.stream().map(entrant -> run(entrant, contours)).toList();
        if (outcomes.stream().allMatch(outcome -> outcome.fit() == null)) {
            throw input.refusal(outcomes.get(0).refusal());
        }
        outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.fit()))
                .flatMap(fit -> fit.notes().stream())
                .distinct()
                .forEach(terminal::note);
        if (json) {
            ResultJson.write(terminal.out(), generator -> write(outcomes, generator));
        } else {
            terminal.out().print(table(outcomes));
        }
        return ExitStatus.DONE;
    }

    private List<Entrant> allMethods() {
        methods.named().ifPresent(method -> terminal.note("--method has an effect only with --by parameters."));
        List<Method<List<Contour>, Curve>> all = CurveMethods.CATALOGUE.methods();
        Settings settings = methods.settingsFor(all, terminal);
        return all.stream()
                .map(method -> new Entrant(method.name(), method, settings))
                .toList();
    }

    /** The named ones, and the user's own exponent if there is one. */
    private List<Entrant> parametrizations() {
        Method<List<Contour>, Curve> method = methods.named()
                .or(() -> CurveMethods.CATALOGUE.methods().stream()
                        .filter(candidate -> MethodOptions.uses(candidate, PARAMETERS.name()))
                        .findFirst())
                .orElseThrow();
        if (!MethodOptions.uses(method, PARAMETERS.name())) {
            throw new BadInputException("The method " + method.name() + " has no choice of parameters to compare.");
        }
        Settings settings = methods.settingsFor(List.of(method), terminal);
        terminal.note("Every row is fitted by " + method.name() + "; --method chooses another.");
        return Stream.concat(PARAMETERS.named().values().stream(), Stream.of(settings.get(PARAMETERS)))
                .distinct()
                .sorted()
                .map(power -> new Entrant(PARAMETERS.format(power), method, settings.with(PARAMETERS, power)))
                .toList();
    }

    private static Outcome run(Entrant entrant, List<Contour> contours) {
        try {
            return new Outcome(entrant.name(), entrant.method().fit(contours, entrant.settings()), "");
        } catch (BadInputException refusal) {
            return new Outcome(entrant.name(), null, String.valueOf(refusal.getMessage()));
        }
    }

    private TextTable table(List<Outcome> outcomes) {
        TextTable table = new TextTable()
                .row(
                        by == By.PARAMETERS ? "Parameters" : "Method",
                        "Control points",
                        "Largest error",
                        "RMS error",
                        "Steps",
                        "ms",
                        "Tolerance");
        for (Outcome outcome : outcomes) {
            Fit<Curve> fit = outcome.fit();
            if (fit == null) {
                table.row(outcome.name(), outcome.refusal());
                continue;
            }
            Verdict verdict = fit.verdict();
            table.row(
                    outcome.name(),
                    String.valueOf(fit.controlPoints()),
                    Decimals.brief(verdict.maxError()),
                    Decimals.brief(verdict.rmsError()),
                    String.valueOf(fit.steps()),
                    Decimals.brief(fit.millis()),
                    Outputs.tolerance(fit));
        }
        return table;
    }

    private static void write(List<Outcome> outcomes, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("comparison");
        for (Outcome outcome : outcomes) {
            json.writeStartObject();
            json.writeStringField("name", outcome.name());
            Fit<Curve> fit = outcome.fit();
            if (fit == null) {
                json.writeStringField("refusal", outcome.refusal());
            } else {
                ResultJson.report(json, fit);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
