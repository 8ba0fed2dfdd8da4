package batten.fit.field;

import batten.data.Points;
import batten.data.Scatter;
import batten.fit.Highlight;
import batten.fit.Highlight.Kind;
import batten.spline.Hypervolume;
import batten.spline.KnotVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a field's steps point at, laid out as {@link FieldMethods} says. */
final class FieldHighlights {
    private FieldHighlights() {}

    static Points placeOf(Scatter data, int site) {
        return joined(data.sites().get(site), data.values().get(site));
    }

    static Highlight target(Scatter data, int site) {
        return new Highlight(Kind.TARGET, placeOf(data, site));
    }

    /** A control point stands over its Greville abscissae. */
    static Highlight moved(Hypervolume model, int controlPoint) {
        double[] site = new double[model.inputs()];
        int rest = controlPoint;
        for (int input = site.length - 1; input >= 0; input--) {
            KnotVector knots = model.knots().get(input);
            site[input] = knots.greville(rest % knots.size());
            rest /= knots.size();
        }
        return new Highlight(Kind.CONTROL_POINT_MOVED, joined(site, model.controlPoint(controlPoint)));
    }

    /** The knots that only one of two nets has: a highlight for those added, and one for those removed, if any are. */
    static List<Highlight> changes(List<KnotVector> before, List<KnotVector> after) {
        return Stream.of(
                        new Highlight(Kind.KNOTS_ADDED, onlyIn(after, before)),
                        new Highlight(Kind.KNOTS_REMOVED, onlyIn(before, after)))
                .filter(highlight -> highlight.places().size() > 0)
                .toList();
    }

    private static Points onlyIn(List<KnotVector> net, List<KnotVector> other) {
        List<double[]> places = new ArrayList<>();
        for (int input = 0; input < net.size(); input++) {
            KnotVector own = net.get(input);
            KnotVector others = other.get(input);
            double[] extra = Arrays.stream(own.breaks())
                    .filter(knot -> own.multiplicity(knot) > others.multiplicity(knot))
                    .toArray();
            for (int i = 0; i < extra.length; i++) {
                if (i == places.size()) {
                    places.add(net.stream().mapToDouble(KnotVector::start).toArray());
                }
                places.get(i)[input] = extra[i];
            }
        }
        return Points.of(net.size(), places);
    }

    private static Points joined(double[] site, double[] values) {
        double[] place =
                DoubleStream.concat(Arrays.stream(site), Arrays.stream(values)).toArray();
        return Points.of(place.length, place);
    }
}
