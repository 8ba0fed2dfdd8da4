package batten.scene;

/** Whether a drawing is dark on light paper, or light on dark. */
public enum Theme {
    LIGHT,
    DARK
}
