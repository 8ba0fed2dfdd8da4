package batten.document;

import batten.data.Scatter;
import batten.fit.Method;
import batten.fit.field.FieldMethods;
import batten.io.Franke;
import batten.io.Survey;
import batten.spline.Hypervolume;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Everything that undo restores in the field editor.
 *
 * @param data the sites as they are now
 * @param read the sites as they were read or generated
 * @param franke how they were generated, if they were
 * @param columns where they were read from, if they were
 * @param earlier the model from before the sites were edited, from which {@code refine} goes on
 */
public record FieldDocument(
        Scatter data,
        Recipe recipe,
        Survey read,
        Optional<Franke> franke,
        Optional<FieldColumns> columns,
        Optional<Hypervolume> earlier) {
    public static FieldDocument of(Franke franke) {
        return of(franke.survey(), Optional.of(franke), Optional.empty());
    }

    public static FieldDocument of(FieldColumns columns) {
        return of(columns.survey(), Optional.empty(), Optional.of(columns));
    }

    private static FieldDocument of(Survey read, Optional<Franke> franke, Optional<FieldColumns> columns) {
        return new FieldDocument(
                read.data(), Recipe.standard(FieldMethods.CATALOGUE), read, franke, columns, Optional.empty());
    }

    /** Another recipe starts afresh. */
    public FieldDocument with(Recipe other) {
        return other.equals(recipe) ? this : new FieldDocument(data, other, read, franke, columns, Optional.empty());
    }

    /** Whether the method can go on from a model, and so take in an edit locally. */
    public boolean absorbsEdits() {
        return recipe.method().equals(FrankePreset.method().name());
    }

    public FieldDocument goingOnFrom(Hypervolume model) {
        return absorbsEdits() ? new FieldDocument(data, recipe, read, franke, columns, Optional.of(model)) : this;
    }

    public Method<Scatter, Hypervolume> method() {
        return earlier.map(FieldMethods::refineFrom).orElseGet(() -> FieldMethods.CATALOGUE.named(recipe.method()));
    }

    /** The new site is the last. It is on no line of the file, so messages number the sites from here on. */
    public FieldDocument add(double[] site, double[] values) {
        return with(new Scatter(
                data.sites().insert(data.size(), site), data.values().insert(data.size(), values)));
    }

    public FieldDocument replace(int index, double[] site, double[] values) {
        return with(new Scatter(data.sites().replace(index, site), data.values().replace(index, values), data.lines()));
    }

    public FieldDocument remove(int index) {
        List<Integer> lines = new ArrayList<>(data.lines());
        if (!lines.isEmpty()) {
            lines.remove(index);
        }
        return with(new Scatter(data.sites().remove(index), data.values().remove(index), lines));
    }

    public int inputs() {
        return data.sites().dimension();
    }

    /** Of the inputs, then the values. */
    public List<String> names() {
        return IntStream.range(0, inputs() + data.values().dimension())
                .mapToObj(column -> FieldScene.name(column, read.columns(), data))
                .toList();
    }

    private FieldDocument with(Scatter edited) {
        return new FieldDocument(edited, recipe, read, franke, columns, earlier);
    }
}
