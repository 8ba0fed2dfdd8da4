package batten.document.curve;

import batten.data.Contour;
import batten.data.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts another sampling of a drawing into a document, and carries the user's marks over to it. */
public final class Resampling {
    private Resampling() {}

    /** Whether points have been moved, added or deleted, which another sampling would undo. */
    public static boolean isReshaped(CurveDocument document) {
        return !pointsOf(document.contours()).equals(pointsOf(document.read().contours()));
    }

    /**
     * A finer sampling has all the points of a coarser one, so every mark finds its place. The document stays as it is if
     * it is reshaped, or if a coarser sampling lacks a marked point.
     */
    public static CurveDocument of(CurveDocument document, List<Contour> sampled) {
        if (isReshaped(document) || sampled.size() != document.contours().size()) {
            return document;
        }
        List<Contour> marked = IntStream.range(0, sampled.size())
                .mapToObj(
                        i -> carried(document.contours().get(i), sampled.get(i).points()))
                .flatMap(Optional::stream)
                .toList();
        return marked.size() < sampled.size()
                ? document
                : document.withContours(marked)
                        .with(document.recipe())
                        .readAs(document.read().with(sampled), document.tracing());
    }

    private static List<Points> pointsOf(List<Contour> contours) {
        return contours.stream().map(Contour::points).toList();
    }

    private static Optional<Contour> carried(Contour old, Points points) {
        Contour contour = Contour.of(points).with(old.closure());
        Map<Contour.Corner, List<Integer>> corners = new EnumMap<>(Contour.Corner.class);
        int place = -1;
        for (int mark : old.markedPoints()) {
            place = indexOf(old.points().get(mark), points, mark == old.size() - 1 ? points.size() - 1 : place + 1);
            if (place < 0) {
                return Optional.empty();
            }
            corners.computeIfAbsent(old.corner(mark), corner -> new ArrayList<>())
                    .add(place);
            contour = old.isPinned(mark) ? contour.withPin(place, true) : contour;
        }
        for (Map.Entry<Contour.Corner, List<Integer>> kind : corners.entrySet()) {
            contour = contour.withCorners(kind.getValue(), kind.getKey());
        }
        for (Contour.End end : Contour.End.values()) {
            contour = old.tangent(end).isPresent()
                    ? contour.withTangent(end, old.tangent(end).get())
                    : contour;
        }
        return Optional.of(contour);
    }

    private static int indexOf(double[] point, Points points, int from) {
        return IntStream.range(from, points.size())
                .filter(i -> Arrays.equals(points.get(i), point))
                .findFirst()
                .orElse(-1);
    }
}
