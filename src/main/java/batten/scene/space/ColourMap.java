package batten.scene.space;

/** Colours for tones from 0 to 1. Lightness runs one way in even steps, so order survives grey print and colour blindness. */
public enum ColourMap {
    /** After "viridis", by Stéfan van der Walt, Nathaniel Smith and Eric Firing, less its darkest tenth, on which shading is lost. */
    HEIGHT(0x482475, 0x414487, 0x355F8D, 0x2A788E, 0x21918C, 0x22A884, 0x44BF70, 0x7AD151, 0xBDDF26, 0xFDE725),
    /** From plaster to purple: where nothing is wrong, only the shape shows. */
    ERROR(0xEEEAE4, 0xF5C592, 0xF39A60, 0xE56A53, 0xC43D62, 0x8E2072, 0x4F127B);

    static final int SHADES = 256;

    @SuppressWarnings("ImmutableEnumChecker") // Private, and written only by the constructor.
    private final int[] shades = new int[SHADES];

    ColourMap(int... stops) {
        for (int i = 0; i < SHADES; i++) {
            double place = i * (stops.length - 1.0) / (SHADES - 1);
            int below = Math.min((int) place, stops.length - 2);
            shades[i] = Argb.mix(0xFF000000 | stops[below], 0xFF000000 | stops[below + 1], (float) (place - below));
        }
    }

    /** A tone beyond either end has that end's colour. */
    public int colour(float tone) {
        return shades[Math.max(0, Math.min(SHADES - 1, (int) (tone * (SHADES - 1) + 0.5f)))];
    }
}
