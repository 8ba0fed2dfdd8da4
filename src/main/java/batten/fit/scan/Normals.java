package batten.fit.scan;

import batten.linalg.Vectors;
import java.util.Optional;

/** A unit normal for each of some patches, pointing outward; on an open scan, all to one side. */
final class Normals {
    /** Orientation is decided on this many patches, and handed on to four times as many at a time. */
    private static final int COARSEST = 3000;

    private static final int FEW = COARSEST / 2;

    /** A scan may be open if its mean normal is longer than this. A closed one has 0, a hemisphere a half. */
    private static final double LOPSIDED = 0.25;

    private final Patches patches;
    private final double[] vectors;
    private final boolean open;

    private Normals(Patches patches, double[] vectors, boolean open) {
        this.patches = patches;
        this.vectors = vectors;
        this.open = open;
    }

    /** On a few of the patches, quickly, and perhaps wrong in places. */
    static Normals rough(Patches patches) {
        Patches few = patches.thinnedTo(FEW);
        return new Normals(few, new Propagation(few).normals(), false);
    }

    /** A cloud's own, if they are so plainly right that an estimate would teach nothing. */
    static Optional<Normals> trusting(Patches patches, double[] given) {
        double[] units = given.clone();
        for (int i = 0; i < patches.size(); i++) {
            Triples.normalise(units, i);
        }
        return !isLopsided(patches, units) && GivenNormals.areBeyondDoubt(patches, units)
                ? Optional.of(new Normals(patches, units, false))
                : Optional.empty();
    }

    /** {@code checkpoint} runs now and then, and may throw to stop the work. */
    static Normals estimate(Patches patches, Runnable checkpoint) {
        if (patches.size() > COARSEST) {
            Patches coarser = patches.thinnedTo(Math.max(FEW, patches.size() / 4));
            return estimate(coarser, checkpoint).handOn(patches, checkpoint);
        }
        Propagation propagation = new Propagation(patches);
        double[] propagated = propagation.normals();
        double[] wound = WindingNormals.of(patches, checkpoint);
        boolean open = isLopsided(patches, propagated) && propagation.discord(propagated) <= propagation.discord(wound);
        return new Normals(patches, open ? propagated : wound, open);
    }

    Patches patches() {
        return patches;
    }

    /** Not to be changed. */
    double[] vectors() {
        return vectors;
    }

    /** Whether the scan is plainly a sheet or has a wide opening, and not the whole skin of a solid. */
    boolean isOpen() {
        return open;
    }

    Normals with(double[] others) {
        return new Normals(patches, others, open);
    }

    /** On a few of the patches. */
    Normals thinned() {
        return new Normals(patches.thinnedTo(FEW), Triples.select(vectors, patches.spread(FEW)), open);
    }

    private static boolean isLopsided(Patches patches, double[] normals) {
        double[] mean = new double[3];
        for (int i = 0; i < patches.size(); i++) {
            Triples.add(mean, 0, patches.area(i), normals, i);
        }
        return Vectors.norm(mean) > LOPSIDED * patches.totalArea();
    }

    private Normals handOn(Patches finer, Runnable checkpoint) {
        double[] guess = Triples.generate(finer.size(), i -> Triples.get(vectors, patches.nearest(finer.places(), i)));
        if (!open) {
            return new Normals(finer, WindingNormals.improve(finer, guess, checkpoint), false);
        }
        double[] signed = Triples.generate(finer.size(), i -> {
            double[] normal = finer.plane(i).normal();
            double along = Triples.dot(normal, 0, guess, i);
            Triples.scale(normal, 0, Math.signum(along));
            return Math.abs(along) > 0.5 ? normal : Triples.get(guess, i);
        });
        // The guess is right in the large, and propagation in narrow folds.
        double[] propagated = new Propagation(finer).normals();
        Normals merged = GivenNormals.mend(propagated, new Normals(finer, signed, false), note -> {});
        return new Normals(finer, merged.vectors, true);
    }
}
