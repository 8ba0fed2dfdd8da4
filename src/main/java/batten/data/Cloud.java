package batten.data;

import java.util.Optional;

/** Points on a surface in space, in no order. Normals, if there are any, may have any length and need not agree. */
public record Cloud(Points points, Optional<Points> normals) {
    public Cloud {
        if (points.dimension() != 3) {
            throw new BadInputException("A point cloud needs three coordinates, not " + points.dimension() + ".");
        }
        if (normals.filter(given -> given.dimension() != 3 || given.size() != points.size())
                .isPresent()) {
            throw new IllegalArgumentException("Every point needs a 3D normal, or none does.");
        }
    }

    public static Cloud of(Points points) {
        return new Cloud(points, Optional.empty());
    }

    public static Cloud of(Points points, Points normals) {
        return new Cloud(points, Optional.of(normals));
    }

    public int size() {
        return points.size();
    }
}
