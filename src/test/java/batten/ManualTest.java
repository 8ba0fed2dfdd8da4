package batten;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import batten.fit.Fit;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)[)#]");
    private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\\R(.*?)```");
    private static final Pattern PRINTED = Pattern.compile("System\\.out\\..*; // (.*)");

    /** In a Java of their own, whose class path has nothing but Batten's classes and EJML. */
    @Test
    void theLibraryExamplesPrintWhatTheySayWithoutJavaFx(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("docs", "library.md"));
        List<String> blocks = captures(JAVA_BLOCK, page);
        String examples = String.join("}\n{", blocks.subList(1, blocks.size()));
        Path program = Files.writeString(
                folder.resolve("Examples.java"),
                blocks.get(0) + "class Examples { public static void main(String[] a) throws Exception {{" + examples
                        + "}}}");
        String library = Stream.of(Fit.class, DMatrixRMaj.class, CommonOps_DDRM.class)
                .map(ManualTest::homeOf)
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process process = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", library, program.toString())
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("errors.txt")))
                .isZero();
        assertThat(printed.lines()).isNotEmpty().containsExactlyElementsOf(captures(PRINTED, examples));
    }

    private static List<String> captures(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(found -> found.group(1)).toList();
    }

    private static String homeOf(Class<?> type) {
        String location =
                type.getProtectionDomain().getCodeSource().getLocation().toString();
        return Path.of(URI.create(location)).toString();
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            Stream<Path> pages = docs.filter(file -> file.toString().endsWith(".md"));
            for (Path page :
                    Stream.concat(Stream.of(Path.of("README.md")), pages).toList()) {
                LINK.matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as("a link in %s", page)
                                .exists());
            }
        }
    }
}
