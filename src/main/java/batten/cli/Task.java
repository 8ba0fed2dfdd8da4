package batten.cli;

import batten.document.Recipe;
import batten.document.file.Work;
import batten.fit.Fit;
import batten.fit.Method;
import batten.fit.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The method and settings that a command runs with: those of a document that is its input, under the user's options. */
record Task<D, M>(Method<D, M> method, Settings settings, Optional<? extends Work<M>> saved, Terminal terminal) {
    static <D, M> Task<D, M> of(MethodOptions<D, M> options, Optional<? extends Work<M>> saved, Terminal terminal) {
        return of(options, saved.map(Work::recipe), saved, terminal);
    }

    /** With the options laid over another recipe than the document's. */
    static <D, M> Task<D, M> of(
            MethodOptions<D, M> options, Optional<Recipe> base, Optional<? extends Work<M>> saved, Terminal terminal) {
        Method<D, M> method = options.methodOr(base.map(Recipe::method));
        saved.map(work -> work.recipe().method())
                .filter(old -> options.named().isEmpty() && !old.equals(method.name()))
                .ifPresent(old -> terminal.note(
                        "The document's method is " + old + ", but this fit is by " + method.name() + "."));
        Map<String, String> chosen = new HashMap<>();
        base.ifPresent(recipe -> chosen.putAll(recipe.with(method).settings().chosen()));
        chosen.putAll(options.settingsFor(List.of(method), terminal).chosen());
        return new Task<>(method, new Settings(chosen), saved, terminal);
    }

    Task<D, M> with(Settings other) {
        return new Task<>(method, other, saved, terminal);
    }

    Task<D, M> with(Method<D, M> other) {
        return new Task<>(other, settings, saved, terminal);
    }

    Recipe recipe() {
        return new Recipe(method.name(), settings);
    }

    /** The document's own result, if the options ask for no other and the data is {@code asSaved}; else a new fit. */
    Fit<M> run(D data, boolean asSaved) {
        Optional<Fit<M>> kept = saved.filter(work -> asSaved && work.recipe().equals(recipe()))
                .flatMap(Work::fit)
                .filter(fit -> !fit.wasCancelled());
        kept.ifPresent(fit -> terminal.note("This is the result that was saved in the document."));
        return kept.orElseGet(() -> method.fit(data, settings, terminal.monitor()));
    }
}
