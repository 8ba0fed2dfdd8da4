package batten.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeldCurvesTest {
    private static final String ARCH = "0,0\n1,2\n2,2.8\n3,3\n5,2\n6,0\n";

    @TempDir
    Path folder;

    /** Fits a document of the arch, whose contour has these keys too. */
    private Run fit(String keys) throws IOException {
        Path file = folder.resolve("arch.batten");
        Run.of(ARCH, "fit", "-", "-o", file.toString());
        Files.writeString(file, Files.readString(file).replace("\"closure\"", keys + ", \"closure\""));
        return Run.of("", "fit", file.toString(), "--tolerance", "0.5", "--json");
    }

    @Test
    void aHeldCurveIsKeptAndJudgedUnderOtherOptions() throws IOException {
        Run run = fit("'held': {'degree': 1, 'knots': [0, 0, 1, 1], 'controlPoints': [[0, 0], [6, 0]], 'closed': false}"
                .replace('\'', '"'));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().at("/curves/0/controlPoints")).hasToString("[[0.0,0.0],[6.0,0.0]]");
        assertThat(run.json().at("/report/maxError").asDouble()).isEqualTo(3);
        assertThat(run.err()).contains("The curve is held");
    }

    @Test
    void aSavedStretchIsHonoured() throws IOException {
        Run run = fit("\"stretches\": [{\"first\": 0, \"last\": 5, \"tolerance\": 1e-6}]");
        assertThat(run.status()).isZero();
        assertThat(run.json().at("/report/maxError").asDouble()).isLessThanOrEqualTo(1e-6);
    }

    @Test
    void aStretchBeyondItsContourIsRefused() throws IOException {
        Run run = fit("\"stretches\": [{\"first\": 0, \"last\": 2000000000, \"tolerance\": 0.1}]");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is not on its contour");
    }
}
