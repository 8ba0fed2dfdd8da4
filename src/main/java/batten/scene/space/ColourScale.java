package batten.scene.space;

/** What the colours mean: the range's least value has tone 0, its greatest tone 1. */
public record ColourScale(Range range, ColourMap map) {
    float[] tones(double[] values) {
        float[] tones = new float[values.length];
        for (int i = 0; i < tones.length; i++) {
            tones[i] = (float) range.share(values[i]);
        }
        return tones;
    }
}
