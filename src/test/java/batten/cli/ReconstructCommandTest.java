package batten.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReconstructCommandTest {
    @TempDir
    Path folder;

    @Test
    void everyFormatHoldsTheMeshThatTheJsonCounts() throws IOException {
        Run run = Run.line(
                "",
                "reconstruct sample:torus --json",
                Stream.of("t.stl", "t.obj", "t.ply", "t.png")
                        .map(folder::resolve)
                        .toArray(Path[]::new));
        JsonNode json = run.json();
        assertThat(run.status()).isZero();
        assertThat(json.at("/report/maxError").asDouble())
                .isLessThan(json.at("/report/tolerance").asDouble());
        assertThat(json.at("/field/degrees")).hasToString("[3,3,3]");
        assertThat(Files.size(folder.resolve("t.stl")))
                .isEqualTo(84 + 50 * json.at("/mesh/triangleCount").asLong());
        for (String name : List.of("t.stl", "t.obj", "t.ply")) {
            assertThat(Run.of("", "points", in(name)).out())
                    .hasLineCount(json.at("/mesh/vertexCount").asInt());
        }
        assertThat(ImageIO.read(folder.resolve("t.png").toFile()).getWidth()).isGreaterThan(500);
    }

    @Test
    void aMissedToleranceStillWritesTheBestMesh() {
        String torus = Run.of("", "points", "sample:torus").out();
        Run run = Run.line(
                torus,
                "reconstruct - --method=least-squares --control-points=5 --tolerance=0.4",
                folder.resolve("t.obj"));
        assertThat(run.status()).isEqualTo(ExitStatus.TOLERANCE_NOT_MET);
        assertThat(run.err()).contains("only 5 × 5 × 5 control points", "from the mesh");
        assertThat(folder.resolve("t.obj")).isNotEmptyFile();
    }

    @Test
    void pointsLeavesOutTheNormalsOfAnXyzFile() throws IOException {
        Files.writeString(folder.resolve("a.xyz"), "1 2 3 0 0 1\n4 5 6.5 0 -1 0\n");
        assertThat(Run.of("", "points", in("a.xyz")).out()).isEqualTo("1,2,3\n4,5,6.5\n");
    }

    @Test
    void anOutlineIsNoCloud() {
        Run run = Run.of("", "reconstruct", "sample:face");
        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).hasLineCount(1).contains("needs 3 columns");
    }

    private String in(String name) {
        return folder.resolve(name).toString();
    }
}
