package batten.scene.space;

/** What a thing is drawn for, and hence its colour on light and on dark paper. */
public enum SpaceInk {
    PAPER(0xFFFFFFFF, 0xFF0D1117),
    WALL(0xFFF5F7F9, 0xFF141A22),
    GRID(0xFFDFE4EA, 0xFF262E39),
    AXIS(0xFF9AA4AF, 0xFF5A6472),
    NUMBER(0xFF57606A, 0xFF9AA4AF),
    TEXT(0xFF24292F, 0xFFDDE3EA),
    MODEL(0xFF0969DA, 0xFF58A6FF),
    /** A surface that has no colours of its own. */
    CLAY(0xFFB7CEF2, 0xFFA9C2EA),
    /** Data points among other things. They are pale with a dark rim, to show on every colour of a map. */
    DATA(0xFFFFFFFF, 0xFFFFFFFF),
    RIM(0xFF24292F, 0xFF0D1117),
    /** Data points too many for rims. */
    GRAIN(0xFF1B2230, 0xFF1B2230),
    /** Lines on a shaded surface. */
    ETCHING(0x50101828, 0x58080C14),
    CONTOUR(0x90FFFFFF, 0x90FFFFFF),
    NET(0xFFE8890C, 0xFFF5A742),
    ERROR(0xFFE5243B, 0xFFFF5C6C),
    CHANGE(0xFFD6249F, 0xFFFF6AD5),
    GLASS(0x308C9BB0, 0x28C8D6E8),
    GLASS_WIRE(0x90384456, 0x90D5DEEA);

    private final int light;
    private final int dark;

    SpaceInk(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public int colour(boolean onDark) {
        return onDark ? dark : light;
    }
}
