package batten.cli;

import static batten.cli.Run.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldCommandTest {
    private static final String PLANE = rows(i -> "");

    /** x from 0 to 4, y from 0 to 5, and z = 10 x + y, each row after a prefix. */
    private static String rows(IntFunction<String> prefix) {
        return IntStream.range(0, 30)
                .mapToObj(i -> prefix.apply(i) + i % 5 + "," + i / 5 + "," + (10 * (i % 5) + i / 5) + "\n")
                .collect(Collectors.joining());
    }

    private static Run run(String input, String line) {
        return Run.line(input, "field " + line);
    }

    @Test
    void coefficientsAreNestedByInputAndThenByValue() throws IOException {
        Run run = run(
                rows(i -> i % 5 * 2 + ","),
                "- --columns 2,3,4,1 --inputs 2 --method least-squares --control-points 3,2 --json");
        JsonNode field = run.json().at("/field");
        assertThat(field.at("/degrees")).hasToString("[2,1]");
        assertThat(JSON.treeToValue(field.at("/knots"), double[][].class))
                .isEqualTo(new double[][] {{0, 0, 0, 4, 4, 4}, {0, 0, 5, 5}});
        double[][][] coefficients = JSON.treeToValue(field.at("/coefficients"), double[][][].class);
        assertThat(coefficients.length).isEqualTo(3);
        assertThat(coefficients[1][1]).containsExactly(new double[] {25, 4}, within(1e-9));
        assertThat(coefficients[2][0]).containsExactly(new double[] {40, 8}, within(1e-9));
    }

    @Test
    void countsLabelsAndGapsAreNeverTakenForData() throws IOException {
        assertReadsThePlane("3,30,16\n" + PLANE, "line 1, which counts the points");
        assertReadsThePlane("rownames,x,y,z\n" + rows(i -> (i + 1) + ","), "counts the rows");
        assertReadsThePlane("rownames,x,y,z\n" + rows(i -> (3 * i + 2) + ","), "labels the rows");
        assertReadsThePlane("\"\",x,y,z\n" + rows(i -> "\"" + (3 * i + 2) + "\","), "labels the rows");
        assertReadsThePlane("x,y,z\n" + PLANE + "2.5,2.5,NA\n", "line 32, where a value is missing");
        assertReadsThePlane("x,y,z,id\n" + PLANE.replace("\n", ",7\n"), "4 (id), which labels the rows");
        assertReadsThePlane("soil,x,y,z\n" + rows(i -> "clay,"), "2 (x), 3 (y) as the site and 4 (z)");
    }

    private static void assertReadsThePlane(String text, String note) throws IOException {
        Run run = run(text, "- --method least-squares --control-points 2 --json");
        assertThat(run.err()).contains(note);
        assertThat(run.json().at("/report/points").asInt()).isEqualTo(30);
        assertThat(run.json().at("/field/coefficients/1/1/0").asDouble()).isCloseTo(45, within(1e-9));
    }

    @Test
    void aConflictNamesItsLinesAndTheBestResultIsStillWritten(@TempDir Path folder) throws IOException {
        Path json = folder.resolve("field.json");
        Path png = folder.resolve("field.png");
        Run run = Run.of("x,y,z\n\n" + PLANE + "1,0,14\n", "field", "-", "-o" + json, "-o" + png);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("the site (1, 0) has different values, 10 (line 4), 14 (line 33)");
        assertThat(JSON.readTree(json.toFile()).at("/report/maxError").asDouble())
                .isCloseTo(2, within(0.05));
        assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(1800);
    }

    @Test
    void frankeTakesItsOptionsAndAPresetCanBeOverridden() throws IOException {
        String line = "sample:franke --preset coarse --sites 200 --json";
        JsonNode plain = run("", line).json();
        assertThat(plain.at("/report/method").asText()).isEqualTo("refine");
        assertThat(plain.at("/report/points").asInt()).isEqualTo(200);
        assertThat(plain.at("/report/tolerance").asDouble()).isBetween(0.11, 0.122);
        assertThat(run("", line + " --seed 2").json().at("/field/knots")).isNotEqualTo(plain.at("/field/knots"));
        JsonNode noisy = run("", line + " --noise 0.2 --tolerance 5").json();
        assertThat(noisy.at("/report/tolerance").asDouble()).isEqualTo(5);
        assertThat(noisy.at("/report/rmsError").asDouble()).isBetween(0.16, 0.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "- --inputs 3 | from 1 to 2, not 3",
                "- --columns 1 | two columns or more",
                "- --columns 1,1,3 | chosen twice",
                "- --seed 4 | only for sample:franke",
                "- -o field.svg | .ply, .png or .batten",
                "sample:franke --sites 1 | from 3 to",
                "sample:franke --noise -1 | from 0 to 1",
                "sample:franke --columns x,f | leave out --columns"
            })
    void mistakesGetOneLine(String line, String cause) {
        Run run = run(PLANE, line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(cause);
    }
}
