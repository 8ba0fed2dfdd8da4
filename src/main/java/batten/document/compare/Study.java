package batten.document.compare;

import batten.data.Contour;
import batten.data.Grid;
import batten.document.Recipe;
import batten.document.curve.CurveDocument;
import batten.document.curve.PointRef;
import batten.fit.Catalogue;
import batten.fit.Method;
import batten.fit.Setting;
import batten.fit.curve.CurveMethods;
import batten.fit.curve.CurveSettings;
import batten.fit.loft.Loft;
import batten.fit.loft.LoftMethods;
import batten.fit.loft.LoftSettings;
import batten.io.Drawing;
import batten.spline.Curve;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Everything that undo restores in a comparison.
 *
 * @param document the points, and the settings that all entrants share; a grid's rows are its contours
 * @param leftOut the names of the entrants that are switched off
 */
public record Study(CurveDocument document, By by, Set<String> leftOut) {
    /** What differs between the entrants. */
    public enum By {
        PARAMETERS,
        METHOD,
        /** The parameters of a surface through the rows. */
        LOFT_PARAMETERS
    }

    /** The methods whose parametrizations can be compared. */
    private static final Catalogue<List<Contour>, Curve> PARAMETRIZED =
            new Catalogue<>(Stream.concat(Stream.of(LoftMethods.INTERPOLATE), CurveMethods.CATALOGUE.methods().stream())
                    .filter(method -> Entrant.reads(method, CurveSettings.PARAMETERS))
                    .toList());

    public Study {
        leftOut = Set.copyOf(leftOut);
    }

    /** Of methods if the recipe fits, and of parametrizations if it interpolates. */
    public static Study ofCurves(String name, List<Contour> contours, Recipe recipe) {
        boolean fits = CurveMethods.CATALOGUE.names().contains(recipe.method());
        Recipe usable =
                PARAMETRIZED.names().contains(recipe.method()) ? recipe : recipe.with(PARAMETRIZED.named("refine"));
        List<Contour> fittable =
                contours.stream().filter(contour -> contour.size() > 1).toList();
        return new Study(documentOf(name, fittable, usable), fits ? By.METHOD : By.PARAMETERS, Set.of());
    }

    public static Study ofSurfaces(String name, Grid grid, Recipe recipe) {
        List<Contour> rows = grid.rows().stream().map(Contour::of).toList();
        return new Study(documentOf(name, rows, recipe), By.LOFT_PARAMETERS, Set.of());
    }

    private static CurveDocument documentOf(String name, List<Contour> contours, Recipe recipe) {
        return CurveDocument.of(new Drawing(name, contours, List.of())).with(recipe);
    }

    public Study with(CurveDocument other) {
        return new Study(other, by, leftOut);
    }

    public Study with(By other) {
        return new Study(document, other, leftOut);
    }

    /** Among parametrizations, an exponent that has no name is one more entrant. */
    public Study withExponent(double power) {
        Recipe recipe = document.recipe();
        return with(document.with(recipe.with(recipe.settings().with(CurveSettings.PARAMETERS, power))));
    }

    public double exponent() {
        double power = document.recipe().settings().get(LoftSettings.PARAMETERS);
        return power == CurveSettings.UNIVERSAL ? LoftSettings.PARAMETERS.standard() : power;
    }

    public Study entering(String name, boolean enters) {
        Set<String> changed = new HashSet<>(leftOut);
        if (enters) {
            changed.remove(name);
        } else {
            changed.add(name);
        }
        return new Study(document, by, changed);
    }

    public boolean isLofted() {
        return by == By.LOFT_PARAMETERS;
    }

    public Grid grid() {
        return new Grid(document.contours().stream().map(Contour::points).toList());
    }

    /** The point that has this index when they are counted through all contours. */
    public PointRef pointNumbered(int index) {
        int contour = 0;
        int rest = index;
        while (rest >= document.contours().get(contour).size()) {
            rest -= document.contours().get(contour++).size();
        }
        return new PointRef(contour, rest);
    }

    /** The methods that its recipe can name. */
    public Catalogue<?, ?> catalogue() {
        return isLofted() ? LoftMethods.SURFACES : PARAMETRIZED;
    }

    /** Of every entrant, switched on or not, so that each keeps its line as others come and go. */
    public List<Key> keys() {
        List<? extends Entrant<?, ?>> entrants = entrants();
        return IntStream.range(0, entrants.size())
                .mapToObj(i -> new Key(entrants.get(i).name(), Series.of(i)))
                .toList();
    }

    public List<Key> entered() {
        return keys().stream().filter(key -> !leftOut.contains(key.name())).toList();
    }

    /** Those that some entrant reads and all share, each name once. */
    public List<Setting<?>> settings() {
        Set<String> seen = new HashSet<>(by == By.METHOD ? Set.of() : Set.of(CurveSettings.PARAMETERS.name()));
        return entrants().stream()
                .filter(entrant -> !leftOut.contains(entrant.name()))
                .<Setting<?>>flatMap(entrant -> entrant.method().settings().stream())
                .filter(setting -> seen.add(setting.name()))
                .toList();
    }

    List<? extends Entrant<?, ?>> entrants() {
        return isLofted() ? loftEntrants() : curveEntrants();
    }

    List<Entrant<List<Contour>, Curve>> curveEntrants() {
        return by == By.METHOD
                ? Entrant.methods(
                        CurveMethods.CATALOGUE.methods(), document.recipe().settings())
                : parametrizations(PARAMETRIZED.named(document.recipe().method()));
    }

    List<Entrant<Grid, Loft>> loftEntrants() {
        return parametrizations(LoftMethods.LOFT);
    }

    /** An exponent of the user's own comes last. */
    private <D, M> List<Entrant<D, M>> parametrizations(Method<D, M> method) {
        return Entrant.parametrizations(method, document.recipe().settings()).stream()
                .sorted(Comparator.comparing(
                        entrant -> !CurveSettings.PARAMETERS.named().containsKey(entrant.name())))
                .toList();
    }
}
