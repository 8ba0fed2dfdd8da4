package batten.document.form;

import batten.document.curve.Axis;
import batten.linalg.Vectors;
import batten.spline.Curve;
import batten.spline.KnotVector;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is swept: regions, which give solids; or, where there is a flaw, only chains, which give sheets.
 *
 * @param chains those of the regions, if there are any
 */
record Profile(List<Chain> chains, List<Region> regions, Optional<Flaw> flaw) {
    private static final String CROSSING = "the outline crosses or touches itself";

    /** For an extrusion. Ends within reach of each other meet. */
    static Profile ofOutlines(List<Curve> curves, double reach, double slack) {
        List<Chain> chains = Chain.linked(curves, reach);
        List<Region.Loop> loops = loops(chains, slack);
        Optional<Flaw> flaw = chains.stream()
                .filter(chain -> !chain.isClosed())
                .findFirst()
                .map(open -> new Flaw("the outline is open", open.end()))
                .or(() -> Region.crossingOf(loops).map(place -> new Flaw(CROSSING, place)));
        return flaw.isPresent() ? new Profile(chains, List.of(), flaw) : within(loops, slack);
    }

    /** For a revolution, and all on one side of the axis. An open end gets a straight line to the axis, as a cap. */
    static Profile ofHalves(List<Curve> curves, Mirror mirror, double slack) {
        Axis axis = mirror.axis();
        List<Chain> chains = Chain.linked(curves, mirror.reach()).stream()
                .flatMap(chain -> mirror.halves(chain).stream())
                .map(half -> isLeft(half, axis) ? half.mapped(axis::image) : half)
                .toList();
        List<Region.Loop> bare = loops(chains, slack);
        List<Region.Loop> capped =
                loops(chains.stream().map(chain -> capped(chain, axis)).toList(), slack);
        Optional<Flaw> flaw = bare.stream()
                .flatMap(loop -> contacts(loop, axis))
                .findFirst()
                .or(() -> Region.crossingOf(capped)
                        .map(place -> new Flaw(
                                Region.areApart(bare)
                                        ? "the cap from an open end to the axis meets the outline"
                                        : CROSSING,
                                place)));
        return flaw.isPresent() ? new Profile(chains, List.of(), flaw) : within(capped, slack);
    }

    private static Profile within(List<Region.Loop> loops, double slack) {
        List<Region> regions = Region.within(loops, slack);
        return new Profile(
                regions.stream().flatMap(region -> region.chains().stream()).toList(), regions, Optional.empty());
    }

    private static List<Region.Loop> loops(List<Chain> chains, double slack) {
        return chains.stream().map(chain -> new Region.Loop(chain, slack)).toList();
    }

    private static boolean isLeft(Chain chain, Axis axis) {
        return chain.arcs().stream()
                        .flatMap(arc -> Arcs.controlPoints(arc).stream())
                        .mapToDouble(axis::offsetOf)
                        .sum()
                < 0;
    }

    /** Where it is on the axis or beyond, other than with an open end. */
    private static Stream<Flaw> contacts(Region.Loop loop, Axis axis) {
        List<double[]> places = Polyline.placesOf(loop.line());
        List<double[]> inner = loop.chain().isClosed() ? places : places.subList(1, places.size() - 1);
        return Stream.concat(
                IntStream.range(1, places.size())
                        .filter(i -> axis.offsetOf(places.get(i - 1)) < 0 != axis.offsetOf(places.get(i)) < 0)
                        .mapToObj(i -> new Flaw(
                                "the profile crosses the axis", meeting(places.get(i - 1), places.get(i), axis))),
                inner.stream()
                        .filter(place -> axis.offsetOf(place) <= 0)
                        .map(place -> new Flaw("the profile touches the axis between its ends", place)));
    }

    private static double[] meeting(double[] from, double[] to, Axis axis) {
        return axis.foot(Vectors.between(from, to, axis.offsetOf(from) / (axis.offsetOf(from) - axis.offsetOf(to))));
    }

    private static Chain capped(Chain chain, Axis axis) {
        return chain.isClosed() ? chain : endingOn(axis, endingOn(axis, chain).reversed());
    }

    private static Chain endingOn(Axis axis, Chain chain) {
        double[] end = chain.end();
        double[] foot = axis.foot(end);
        Curve line = Curve.of(KnotVector.clamped(1, 0, 1), 2, end[0], end[1], foot[0], foot[1]);
        return axis.offsetOf(end) == 0 ? chain : chain.then(new Chain(List.of(line)));
    }
}
