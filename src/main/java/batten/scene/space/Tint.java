package batten.scene.space;

import batten.scene.Theme;
import org.jspecify.annotations.Nullable;

/** How a shape is coloured: in one ink, or vertex by vertex through a colour scale. */
public final class Tint {
    private final SpaceInk ink;
    private final @Nullable ColourScale scale;
    private final float[] tones;

    private Tint(SpaceInk ink, @Nullable ColourScale scale, float[] tones) {
        this.ink = ink;
        this.scale = scale;
        this.tones = tones;
    }

    public static Tint of(SpaceInk ink) {
        return new Tint(ink, null, new float[0]);
    }

    /** With a value for each vertex. */
    public static Tint of(ColourScale scale, double[] values) {
        return new Tint(SpaceInk.MODEL, scale, scale.tones(values));
    }

    /** Null if there is one ink. */
    public @Nullable ColourScale scale() {
        return scale;
    }

    public float tone(int vertex) {
        return scale == null ? 0 : tones[vertex];
    }

    public int colour(float tone, Theme theme) {
        return scale == null ? ink.colour(theme) : scale.map().colour(tone);
    }

    public boolean isTranslucent() {
        return ink.colour(Theme.LIGHT) >>> 24 < 255;
    }

    boolean is(SpaceInk other) {
        return scale == null && ink == other;
    }
}
