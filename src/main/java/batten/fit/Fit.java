package batten.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A finished fit: one model for each part of the data, and the report on them all. */
public final class Fit<M> {
    private final String method;
    private final double tolerance;
    private final List<Steps<M>> parts;
    private final int controlPoints;
    private final double millis;

    private Fit(String method, double tolerance, List<Steps<M>> parts, ToIntFunction<M> size, double millis) {
        this.method = method;
        this.tolerance = tolerance;
        this.parts = parts;
        this.controlPoints =
                parts.stream().map(part -> part.result().model()).mapToInt(size).sum();
        this.millis = millis;
    }

    /** Times {@code work} and reports on it. Internal: not part of Batten's API. */
    public static <M> Fit<M> of(String method, double tolerance, ToIntFunction<M> size, Supplier<List<Steps<M>>> work) {
        long start = System.nanoTime();
        List<Steps<M>> parts = work.get();
        return new Fit<>(method, tolerance, parts, size, (System.nanoTime() - start) / 1e6);
    }

    /** The fit that had these {@link #endings()}. Nothing is measured again. Internal: not part of Batten's API. */
    public static <M> Fit<M> restored(
            String method, double tolerance, ToIntFunction<M> size, List<Steps.Ending<M>> endings, double millis) {
        List<Steps<M>> parts = IntStream.range(0, endings.size())
                .mapToObj(part -> Steps.restored(part, endings.get(part)))
                .toList();
        return new Fit<>(method, tolerance, parts, size, millis);
    }

    /** What a document saves of each part. Internal: not part of Batten's API. */
    public List<Steps.Ending<M>> endings() {
        return parts.stream().map(Steps::ending).toList();
    }

    public List<M> models() {
        return lastSteps().stream().map(Step::model).toList();
    }

    /** The step that each model is from. */
    public List<Step<M>> lastSteps() {
        return parts.stream().map(Steps::result).toList();
    }

    public String method() {
        return method;
    }

    /** As a length in the data's units; empty if none was asked for. */
    public OptionalDouble tolerance() {
        return Double.isFinite(tolerance) ? OptionalDouble.of(tolerance) : OptionalDouble.empty();
    }

    /** On all parts together. */
    public Verdict verdict() {
        return lastSteps().stream().map(Step::verdict).reduce(Verdict::and).orElseThrow();
    }

    /** Without those that a closed curve repeats. */
    public int controlPoints() {
        return controlPoints;
    }

    public int steps() {
        return parts.stream().mapToInt(Steps::count).sum();
    }

    /** The time spent fitting, listening and judging. */
    public double millis() {
        return millis;
    }

    public boolean wasCancelled() {
        return parts.stream().anyMatch(Steps::wasCancelled);
    }

    /** What the user should know, a sentence each. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        parts.forEach(part -> notes.addAll(part.notes()));
        return notes.stream().distinct().toList();
    }

    /** If the promise does not hold, one sentence that says why and where. */
    public Optional<String> shortfall() {
        String breach = verdict().breach();
        return parts.stream()
                .filter(part ->
                        !breach.isEmpty() && part.result().verdict().breach().equals(breach))
                .findFirst()
                .map(part -> "The tolerance is not met"
                        + (part.obstacle().isEmpty() ? "" : " because " + part.obstacle()) + ": " + breach + ".");
    }
}
