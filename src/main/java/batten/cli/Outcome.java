package batten.cli;

import batten.data.BadInputException;
import java.util.Optional;
import java.util.concurrent.Callable;

/** How some work ended: its exit status and, if it gave no result, the sentence that says why. */
record Outcome(int status, Optional<String> error) {
    /** Does the work, which returns an exit status, and complains of any failure. */
    static Outcome of(Terminal terminal, Callable<Integer> work) {
        Outcome outcome = attempt(work);
        terminal.progress().ifPresent(Progress::end);
        outcome.error().ifPresent(terminal::complain);
        return outcome;
    }

    private static Outcome attempt(Callable<Integer> work) {
        try {
            return new Outcome(work.call(), Optional.empty());
        } catch (BadInputException refusal) {
            return new Outcome(ExitStatus.BAD_INPUT, Optional.of(String.valueOf(refusal.getMessage())));
        } catch (OutOfMemoryError full) {
            return failure("There is not enough memory; give Java more, as in BATTEN_JAVA_OPTIONS=-Xmx8g.");
        } catch (Exception fault) {
            StackTraceElement[] trace = fault.getStackTrace();
            return failure("Batten itself failed, with " + fault + (trace.length > 0 ? " at " + trace[0] : "") + ".");
        }
    }

    private static Outcome failure(String sentence) {
        return new Outcome(ExitStatus.FAILED, Optional.of(sentence));
    }
}
