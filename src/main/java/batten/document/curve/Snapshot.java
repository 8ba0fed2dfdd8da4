package batten.document.curve;

import batten.io.Photo;
import batten.io.Source;
import batten.scene.Pyramid;
import java.util.Arrays;

/** A picture file, to be saved as it is, and its pixels, to be drawn. Two are equal if their files are. */
public record Snapshot(Source file, Pyramid pixels) {
    /**
     * Takes about a second for a camera's photo.
     *
     * @throws batten.data.BadInputException if the file is no sound picture
     */
    public static Snapshot of(Source file) {
        Photo photo = Photo.read(file);
        return new Snapshot(file, new Pyramid(photo.pixels(), photo.upright()));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Snapshot that
                && file.name().equals(that.file.name())
                && Arrays.equals(file.bytes(), that.file.bytes());
    }

    @Override
    public int hashCode() {
        return file.name().hashCode();
    }
}
