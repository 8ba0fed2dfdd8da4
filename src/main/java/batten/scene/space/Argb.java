package batten.scene.space;

/** Arithmetic on packed colours, two channels to a multiplication. */
final class Argb {
    private static final int PAIR = 0x00FF00FF;

    private Argb() {}

    /** The colour a {@code share} of the way from one to the other, in all four channels. */
    static int mix(int from, int to, float share) {
        int taken = (int) (share * 256 + 0.5f);
        int kept = 256 - taken;
        int redBlue = ((from & PAIR) * kept + (to & PAIR) * taken) >>> 8;
        int alphaGreen = (from >>> 8 & PAIR) * kept + (to >>> 8 & PAIR) * taken;
        return (redBlue & PAIR) | (alphaGreen & ~PAIR);
    }

    /** A premultiplied pixel, after a colour has been laid over a share of it. */
    static int over(int pixel, int colour, float coverage) {
        return mix(pixel, colour | 0xFF000000, coverage * (colour >>> 24) * (1f / 255));
    }

    /** Multiplied by the light it gets, with a white gleam added. */
    static int lit(int colour, float light, float gleam) {
        int factor = (int) (light * 256);
        int white = (int) (gleam * 255);
        int red = Math.min(255, (((colour >> 16 & 255) * factor) >> 8) + white);
        int green = Math.min(255, (((colour >> 8 & 255) * factor) >> 8) + white);
        int blue = Math.min(255, (((colour & 255) * factor) >> 8) + white);
        return (colour & 0xFF000000) | red << 16 | green << 8 | blue;
    }
}
