package batten.document.curve;

/** What is made of the curves: their mirror image, and a surface swept from them. */
public record Form() {
    public static final Form FLAT = new Form();
}
