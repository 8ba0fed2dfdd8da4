package batten.io;

import batten.data.BadInputException;
import batten.data.Contour;
import batten.io.pen.Group;
import batten.io.pen.Sampler;
import batten.io.pen.Stroke;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The parts of a vector drawing, which may refer to each other. Each is built once however often it is placed, so one
 * that holds itself or would unfold beyond the limits is refused before the work is done.
 *
 * @param <K> what names a part
 */
final class Artwork<K> {
    private final Source source;
    private final Map<K, Group> built = new HashMap<>();
    private final Set<K> building = new HashSet<>();

    Artwork(Source source) {
        this.source = source;
    }

    /** The line is that of the reference. */
    Group part(K key, int line, Supplier<Group> build) {
        Group group = built.get(key);
        if (group != null) {
            return group;
        }
        if (!building.add(key)) {
            throw source.refusal(line, "a part of the drawing holds itself");
        }
        if (building.size() > Limits.NESTING) {
            throw source.refusal(line, Limits.TOO_DEEP);
        }
        group = checked(build.get(), line);
        building.remove(key);
        built.put(key, group);
        return group;
    }

    Group checked(Group group, int line) {
        if (group.weight() > Limits.PIECES) {
            throw source.refusal(line, Limits.TOO_MANY_PIECES);
        }
        if (group.depth() > 3 * Limits.NESTING) { // A level of the file is up to three groups.
            throw source.refusal(line, Limits.TOO_DEEP);
        }
        return group;
    }

    List<Contour> sampled(List<Stroke> strokes, ReadOptions options) {
        try {
            return Sampler.contours(strokes, options.tolerance(), Limits.POINTS);
        } catch (BadInputException clause) {
            throw source.refusal(String.valueOf(clause.getMessage()));
        }
    }
}
