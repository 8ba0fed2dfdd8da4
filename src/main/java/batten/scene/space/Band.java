package batten.scene.space;

import batten.scene.Theme;
import java.util.Arrays;

/**
 * Some rows of a picture, with their depth buffer: the share of one thread. A sample stands at the centre of its square,
 * and everything is drawn half open, so triangles that share an edge, or segments an end, leave no gap and no overlap.
 */
final class Band {
    private final int width;
    private final int top;
    private final int bottom;
    private final Theme theme;
    private final int[] colours;
    private final float[] nearness;

    Band(int width, int top, int bottom, Theme theme) {
        this.width = width;
        this.top = top;
        this.bottom = bottom;
        this.theme = theme;
        colours = new int[width * (bottom - top)];
        nearness = new float[colours.length];
        Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
    }

    /** Premultiplied, row by row. */
    int[] colours() {
        return colours;
    }

    void fill(Shape.Surface surface, float[] screen, float[] cosines) {
        int[] corners = surface.corners;
        Triangle triangle = new Triangle(surface, screen, cosines);
        for (int i = 0; i < corners.length; i += 3) {
            float a = screen[3 * corners[i] + 1];
            float b = screen[3 * corners[i + 1] + 1];
            float c = screen[3 * corners[i + 2] + 1];
            if ((a >= top || b >= top || c >= top) && (a <= bottom || b <= bottom || c <= bottom)) {
                triangle.fill(corners[i], corners[i + 1], corners[i + 2]);
            }
        }
    }

    void stroke(Shape.Lines lines, float[] screen, double density) {
        float half = (float) (lines.width() * density / 2);
        for (int i = 0; i + 1 < lines.vertices(); i += 2) {
            float a = screen[3 * i + 1];
            float b = screen[3 * i + 4];
            if (Math.max(a, b) + 2 * half + 1 >= top && Math.min(a, b) - 2 * half - 1 <= bottom) {
                stroke(lines.tint(), screen, i, half);
            }
        }
    }

    /** Steps along the axis that the segment follows most, and covers a run across it at each step. */
    private void stroke(Tint tint, float[] screen, int from, float half) {
        int a = 3 * from;
        int b = a + 3;
        int along = Math.abs(screen[b + 1] - screen[a + 1]) > Math.abs(screen[b] - screen[a]) ? 1 : 0;
        int across = 1 - along;
        float run = screen[b + along] - screen[a + along];
        float rise = screen[b + across] - screen[a + across];
        float reach = half * (float) Math.sqrt(1 + rise * rise / (run * run));
        int end = sample(Math.max(screen[a + along], screen[b + along]), along);
        for (int i = sample(Math.min(screen[a + along], screen[b + along]), along); i < end; i++) {
            float share = (i + 0.5f - screen[a + along]) / run;
            float middle = screen[a + across] + share * rise;
            float near = screen[a + 2] + share * (screen[b + 2] - screen[a + 2]);
            int colour = tint.colour(tint.tone(from) + share * (tint.tone(from + 1) - tint.tone(from)), theme);
            int last = sample(middle + reach + 0.5f, across);
            for (int j = sample(middle - reach - 0.5f, across); j < last; j++) {
                float coverage = Math.min(j + 1, middle + reach) - Math.max(j, middle - reach);
                blend(along == 0 ? at(i, j) : at(j, i), near, colour, coverage);
            }
        }
    }

    void spot(Shape.Dots dots, float[] screen, double density) {
        float radius = (float) (dots.radius() * density) + 0.5f;
        float core = (float) (dots.core() * density) + 0.5f;
        for (int i = 0; i < dots.vertices(); i++) {
            if (screen[3 * i + 1] + radius >= top && screen[3 * i + 1] - radius <= bottom) {
                int colour = dots.tint().colour(dots.tint().tone(i), theme);
                spot(screen[3 * i], screen[3 * i + 1], screen[3 * i + 2], radius, core, colour);
            }
        }
    }

    private void spot(float x, float y, float near, float radius, float core, int colour) {
        int rim = core < radius ? SpaceInk.RIM.colour(theme) : colour;
        int left = sample(x - radius, 0);
        int right = sample(x + radius, 0);
        for (int row = sample(y - radius, 1), end = sample(y + radius, 1); row < end; row++) {
            for (int column = left; column < right; column++) {
                float dx = column + 0.5f - x;
                float dy = row + 0.5f - y;
                float distance = (float) Math.sqrt(dx * dx + dy * dy);
                int mixed = Argb.mix(rim, colour, Math.max(0, Math.min(1, core - distance)));
                int at = at(column, row);
                if (blend(at, near, mixed, radius - distance) && radius - distance > 0.5f) {
                    nearness[at] = near;
                }
            }
        }
    }

    private boolean blend(int at, float near, int colour, float coverage) {
        boolean seen = coverage > 0 && near > nearness[at];
        if (seen) {
            colours[at] = Argb.over(colours[at], colour, coverage < 1 ? coverage : 1);
        }
        return seen;
    }

    private int at(int column, int row) {
        return (row - top) * width + column;
    }

    /** The first column (axis 0) or row (axis 1) of the band whose centre is not before the coordinate. */
    private int sample(float coordinate, int axis) {
        int first = (int) Math.ceil(coordinate - 0.5f);
        return axis == 0 ? Math.max(0, Math.min(width, first)) : Math.max(top, Math.min(bottom, first));
    }

    /** Fills the triangles of one surface, row by row. Its fields describe the one in hand. */
    private final class Triangle {
        private final Tint tint;
        private final boolean lit;
        private final boolean glass;
        private final float[] screen;
        private final float[] cosines;
        private int a;
        private int b;
        private int c;
        /** 1 if the outside shows, -1 if the inside. */
        private float side;

        Triangle(Shape.Surface surface, float[] screen, float[] cosines) {
            this.tint = surface.tint();
            this.lit = surface.isLit();
            this.glass = tint.isTranslucent();
            this.screen = screen;
            this.cosines = cosines;
        }

        void fill(int first, int second, int third) {
            float area = area(first, second, third);
            if (!(Math.abs(area) > 0)) {
                return;
            }
            side = area < 0 ? 1 : -1;
            a = y(first) <= y(second) && y(first) <= y(third) ? first : y(second) <= y(third) ? second : third;
            c = y(third) >= y(second) && y(third) >= y(first) ? third : y(second) >= y(first) ? second : first;
            b = first + second + third - a - c;
            float inverse = 1 / area(a, b, c);
            for (int row = sample(y(a), 1), end = sample(y(c), 1); row < end; row++) {
                float y = row + 0.5f;
                float longSide = crossing(a, c, y);
                float shortSide = y < y(b) ? crossing(a, b, y) : crossing(b, c, y);
                int one = sample(longSide, 0);
                int other = sample(shortSide, 0);
                fillRow(row, Math.min(one, other), Math.max(one, other), inverse);
            }
        }

        private void fillRow(int row, int from, int to, float inverseArea) {
            float dy = row + 0.5f - y(a);
            for (int column = from; column < to; column++) {
                float dx = column + 0.5f - x(a);
                float u = (dx * (y(c) - y(a)) - dy * (x(c) - x(a))) * inverseArea;
                float v = (dy * (x(b) - x(a)) - dx * (y(b) - y(a))) * inverseArea;
                float near = between(screen, 2, u, v);
                int at = at(column, row);
                if (near > nearness[at]) {
                    colours[at] = glass ? Argb.over(colours[at], colour(u, v), 1) : colour(u, v);
                    nearness[at] = glass ? nearness[at] : near;
                }
            }
        }

        private int colour(float u, float v) {
            float tone = tint.tone(a);
            int colour = tint.colour(tone + u * (tint.tone(b) - tone) + v * (tint.tone(c) - tone), theme);
            return lit
                    ? Lighting.shade(
                            colour,
                            side * between(cosines, 0, u, v),
                            side * between(cosines, 1, u, v),
                            side * between(cosines, 2, u, v))
                    : colour;
        }

        private float between(float[] triples, int part, float u, float v) {
            float atA = triples[3 * a + part];
            return atA + u * (triples[3 * b + part] - atA) + v * (triples[3 * c + part] - atA);
        }

        /** Always from the upper end, so that both triangles on an edge round alike. */
        private float crossing(int upper, int lower, float y) {
            return x(upper) + (y - y(upper)) * (x(lower) - x(upper)) / (y(lower) - y(upper));
        }

        private float area(int p, int q, int r) {
            return (x(q) - x(p)) * (y(r) - y(p)) - (y(q) - y(p)) * (x(r) - x(p));
        }

        private float x(int vertex) {
            return screen[3 * vertex];
        }

        private float y(int vertex) {
            return screen[3 * vertex + 1];
        }
    }
}
