package batten.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What one command line did. */
record Run(int status, String out, String err) {
    static final ObjectMapper JSON = new ObjectMapper();

    /** The line is cut at spaces, and each of the outputs is given to {@code --output}. */
    static Run line(String standardInput, String line, Path... outputs) {
        Stream<String> files = Stream.of(outputs).map(file -> "--output=" + file);
        return of(
                standardInput,
                Stream.concat(Stream.of(line.split(" ", -1)), files).toArray(String[]::new));
    }

    static Run of(String standardInput, String... words) {
        return of(standardInput, false, input -> {}, words);
    }

    static Run withDisplay(Consumer<Optional<String>> editor, String... words) {
        return of("", true, editor, words);
    }

    private static Run of(
            String standardInput, boolean hasDisplay, Consumer<Optional<String>> editor, String... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(standardInput.getBytes(UTF_8)),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                hasDisplay);
        return new Run(Batten.run(terminal, editor, words), out.toString(UTF_8), err.toString(UTF_8));
    }

    JsonNode json() throws IOException {
        return JSON.readTree(out);
    }
}
