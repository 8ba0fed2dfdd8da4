package batten.ui.workspace;

import batten.data.BadInputException;
import batten.io.FileNames;
import batten.io.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A file about to be written.
 *
 * @param write runs in the background, and returns what the user should know, a sentence each; if it cannot write, it
 *     throws a {@link BadInputException}
 * @param written follows on the interface's thread, if all went well
 */
public record Export(Supplier<List<String>> write, Runnable written) {
    /** Of a picture that can only be had in the format of one extension. It never replaces the input. */
    public static Export picture(Path file, String extension, Optional<Path> input, Supplier<byte[]> content) {
        if (!FileNames.extension(file.toString()).equals(extension)) {
            throw new BadInputException("Cannot write " + file + ": its name must end in ." + extension + ".");
        }
        OutputFile.check(file, input);
        return new Export(
                () -> OutputFile.write(file, out -> {
                    out.write(content.get());
                    return List.<String>of();
                }),
                () -> {});
    }
}
