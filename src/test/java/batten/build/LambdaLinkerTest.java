package batten.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java's own linking is the reference. Every other test runs on linked classes too. */
class LambdaLinkerTest {
    @TempDir
    Path folder;

    private Path inPackage;

    @BeforeEach
    void compile() throws IOException, URISyntaxException {
        Path compiled =
                Path.of(LambdaShapes.class.getResource("LambdaShapes.class").toURI());
        inPackage = Files.createDirectories(folder.resolve("batten/build"));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(compiled.getParent(), "LambdaShapes*")) {
            for (Path file : files) {
                Files.copy(file, inPackage.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private void link() throws IOException {
        LambdaLinker.main(new String[] {folder.toString()});
    }

    private void assertSameAsByJava() throws IOException, ReflectiveOperationException {
        List<Object> byJava = new LambdaShapes().get();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            Object shapes = loader.loadClass(LambdaShapes.class.getName())
                    .getConstructor()
                    .newInstance();
            List<?> linked = (List<?>) ((Supplier<?>) shapes).get();
            assertThat(byJava.get(0).getClass().isHidden()).isTrue();
            assertThat(linked.get(0).getClass().isHidden()).isFalse();
            assertThat(linked.subList(1, linked.size())).isEqualTo(byJava.subList(1, byJava.size()));
        }
    }

    @Test
    void lambdasOfEveryShapeDoWhatTheyDid() throws Exception {
        link();
        assertSameAsByJava();
    }

    @Test
    void aSecondRunKeepsWhatTheFirstMade() throws Exception {
        link();
        link();
        assertSameAsByJava();
    }

    @Test
    void classesThatAreCompiledAgainAreLinkedAgain() throws Exception {
        link();
        compile();
        link();
        assertSameAsByJava();
    }

    @Test
    void theLambdasOfADeletedSourceGoWithIt() throws IOException {
        link();
        for (String name : List.of("LambdaShapes", "LambdaShapes$Named", "LambdaShapes$Hidden")) {
            Files.delete(inPackage.resolve(name + ".class"));
        }
        link();
        assertThat(inPackage).isEmptyDirectory();
    }
}
