package batten.document.form;

import batten.data.Points;
import batten.linalg.Vectors;
import batten.spline.Curve;
import batten.spline.CurveEdits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Smooth arcs, of which each starts exactly where the one before ends. It is closed if the first does so too. */
record Chain(List<Curve> arcs) {
    Chain {
        List<Curve> sealed = new ArrayList<>(arcs);
        for (int i = 1; i < sealed.size(); i++) {
            sealed.set(i, CurveEdits.moved(sealed.get(i), 0, endOf(sealed.get(i - 1))));
        }
        arcs = List.copyOf(sealed);
    }

    /** The curve, cut at its corners; nothing if it is only a point. */
    static Stream<Chain> of(Curve curve) {
        List<Curve> arcs = Arcs.cut(curve, Arcs.corners(curve)).stream()
                .filter(arc -> sizeOf(arc) > 0)
                .toList();
        return Stream.of(new Chain(arcs))
                .filter(chain -> !arcs.isEmpty())
                .map(chain -> curve.isClosed() ? chain.endingAt(chain.start()) : chain);
    }

    /** The curves as chains, with open ones joined, or closed, wherever two ends are within reach of each other. */
    static List<Chain> linked(List<Curve> curves, double reach) {
        List<Chain> loose = new ArrayList<>(curves.stream().flatMap(Chain::of).toList());
        List<Chain> linked = new ArrayList<>();
        while (!loose.isEmpty()) {
            Chain chain = loose.remove(0);
            linked.add(
                    chain.isClosed()
                            ? chain
                            : chain.continued(loose, reach)
                                    .reversed()
                                    .continued(loose, reach)
                                    .reversed());
        }
        return linked;
    }

    /** Takes from the loose chains those that carry on from its end. */
    private Chain continued(List<Chain> loose, double reach) {
        Chain chain = this;
        while (!chain.returns(reach)) {
            double[] end = chain.end();
            Optional<Chain> next = loose.stream()
                    .filter(other -> !other.isClosed()
                            && Math.min(Vectors.distance(end, other.start()), Vectors.distance(end, other.end()))
                                    <= reach)
                    .findFirst();
            if (next.isEmpty()) {
                return chain;
            }
            loose.remove(next.get());
            chain = chain.then(
                    Vectors.distance(end, next.get().start()) <= reach
                            ? next.get()
                            : next.get().reversed());
        }
        return chain.endingAt(chain.start());
    }

    private boolean returns(double reach) {
        return Vectors.distance(start(), end()) <= reach && arcs.stream().anyMatch(arc -> sizeOf(arc) > 2 * reach);
    }

    double[] start() {
        return arcs.get(0).controlPoint(0);
    }

    double[] end() {
        return endOf(arcs.get(arcs.size() - 1));
    }

    boolean isClosed() {
        return Arrays.equals(start(), end());
    }

    Chain then(Chain next) {
        return new Chain(Stream.concat(arcs.stream(), next.arcs.stream()).toList());
    }

    Chain reversed() {
        List<Curve> backwards =
                new ArrayList<>(arcs.stream().map(Arcs::reversed).toList());
        Collections.reverse(backwards);
        return new Chain(backwards);
    }

    Chain mapped(UnaryOperator<double[]> map) {
        return new Chain(arcs.stream().map(arc -> Arcs.mapped(arc, map)).toList());
    }

    Chain startingAt(double[] place) {
        return withControlPoint(0, 0, place);
    }

    Chain endingAt(double[] place) {
        return withControlPoint(arcs.size() - 1, arcs.get(arcs.size() - 1).size() - 1, place);
    }

    private Chain withControlPoint(int arc, int index, double[] place) {
        List<Curve> changed = new ArrayList<>(arcs);
        changed.set(arc, CurveEdits.moved(arcs.get(arc), index, place));
        return new Chain(changed);
    }

    /** What is left without the unwanted arcs. */
    List<Chain> without(Predicate<Curve> unwanted) {
        List<Curve> ordered = new ArrayList<>(arcs);
        if (isClosed()) {
            // A run must not be broken where the chain happens to start.
            arcs.stream()
                    .filter(unwanted)
                    .findFirst()
                    .ifPresent(gap -> Collections.rotate(ordered, -arcs.indexOf(gap)));
        }
        List<List<Curve>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (Curve arc : ordered) {
            if (unwanted.test(arc)) {
                runs.add(new ArrayList<>());
            } else {
                runs.get(runs.size() - 1).add(arc);
            }
        }
        return runs.stream().filter(run -> !run.isEmpty()).map(Chain::new).toList();
    }

    private static double[] endOf(Curve arc) {
        return arc.controlPoint(arc.size() - 1);
    }

    private static double sizeOf(Curve arc) {
        return Points.of(2, arc.controlPoints()).bounds().diagonal();
    }
}
