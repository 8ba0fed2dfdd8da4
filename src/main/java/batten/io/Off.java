package batten.io;

import batten.data.Cloud;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Geomview's Object File Format, as text. */
final class Off {
    /** Some well-known collections run the first count into the keyword. */
    private static final Pattern KEYWORD = Pattern.compile("(?:ST)?C?(N?)OFF(\\d*)");

    private Off() {}

    static Cloud read(Source source) {
        Words words = new Words(source, source.text());
        Matcher keyword = KEYWORD.matcher(words.nextLine() ? words.word() : "");
        if (!keyword.matches()) {
            throw source.refusal("an OFF file starts with the word OFF, and this one does not");
        }
        if (keyword.group(2).isEmpty() && !words.hasWord() && !words.nextLine()) {
            throw source.refusal("it is cut short before its counts of vertices and faces");
        }
        int vertexCount = keyword.group(2).isEmpty() ? words.count() : words.count(keyword.group(2));
        int faceCount = words.count();
        Vertices vertices = new Vertices(source, words::refusal);
        for (int i = 0; i < vertexCount; i++) {
            if (!words.nextLine()) {
                throw Vertices.cutShort(source, vertexCount, i, "vertices");
            }
            vertices.add(words.triple());
            if (!keyword.group(1).isEmpty()) {
                vertices.addNormal(i, words.triple());
            }
        }
        for (int i = 0; i < faceCount; i++) {
            if (!words.nextLine()) {
                throw Vertices.cutShort(source, faceCount, i, "faces");
            }
            vertices.startFace();
            for (int left = words.count(); left > 0; left--) {
                vertices.addCorner(words.number(), vertexCount);
            }
        }
        return vertices.toCloud();
    }
}
