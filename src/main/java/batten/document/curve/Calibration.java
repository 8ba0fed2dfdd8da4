package batten.document.curve;

import batten.data.BadInputException;
import batten.data.Contour;
import batten.data.Points;
import batten.data.Unit;
import batten.document.Recipe;
import batten.fit.Tolerance;
import batten.fit.curve.CurveSettings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Two places on an underlay, and the true length between them. */
public record Calibration(Points ends, double length, Unit unit) {
    public Calibration {
        if (!(length > 0)) {
            throw new BadInputException("The length must be above zero.");
        }
        if (ends.distance(0, 1) == 0) {
            throw new BadInputException("The two marks are in one place.");
        }
    }

    /** Scales all of the document about the origin, so that what is drawn stays on the picture and fits as it did. */
    public CurveDocument ofAll(CurveDocument document) {
        double factor = length / ends.distance(0, 1);
        Underlay underlay = document.underlay().orElseThrow().calibrated(factor, 0, 0);
        Form form = document.form();
        return document.with(document.strands().stream()
                        .map(strand -> scaled(strand, factor))
                        .toList())
                .with(scaled(document.recipe(), factor))
                .with(form.about(new Axis(
                                form.axis().direction(), factor * form.axis().at()))
                        .withDepth(form.sweep() == Form.Sweep.EXTRUDE ? factor * form.depth() : form.depth()))
                .over(Optional.of(underlay))
                .in(unit);
    }

    /** Scales only the picture, about the first end, to suit a drawing that has its true size already. */
    public CurveDocument ofPicture(CurveDocument document) {
        Unit drawn = document.read().unit().orElse(unit);
        double factor = length * (unit.millimetres() / drawn.millimetres()) / ends.distance(0, 1);
        return document.over(document.underlay()
                        .map(underlay -> underlay.calibrated(factor, ends.get(0, 0), ends.get(0, 1))))
                .in(drawn);
    }

    private static Strand scaled(Strand strand, double factor) {
        Contour old = strand.contour();
        UnaryOperator<double[]> scaling =
                point -> Arrays.stream(point).map(x -> factor * x).toArray();
        Contour contour = Contour.of(Points.of(
                        old.points().dimension(), scaling.apply(old.points().toArray())))
                .with(old.closure());
        for (int i : old.markedPoints()) {
            contour = contour.withPin(i, old.isPinned(i))
                    .withCorner(i, old.corner(i))
                    .withTolerance(
                            List.of(i),
                            old.tolerance(i).stream()
                                    .map(length -> factor * length)
                                    .findAny());
        }
        for (Contour.End end : Contour.End.values()) {
            contour = old.tangent(end).isPresent()
                    ? contour.withTangent(end, old.tangent(end).get())
                    : contour;
        }
        return strand.with(contour).with(strand.handwork().mapped(scaling));
    }

    private static Recipe scaled(Recipe recipe, double factor) {
        Tolerance tolerance = recipe.settings().get(CurveSettings.TOLERANCE);
        return tolerance.isRelative()
                ? recipe
                : recipe.with(recipe.settings()
                        .with(CurveSettings.TOLERANCE, Tolerance.absolute(factor * tolerance.value())));
    }
}
