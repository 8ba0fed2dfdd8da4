package batten.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReadingOptionsTest {

    @Test
    void aFinerToleranceSamplesADrawingMoreFinely() throws IOException {
        String arc = "<svg><path d='M0 0A1 1 0 0 1 1 1'/></svg>";
        int usual = Run.line(arc, "fit - --method refine --json")
                .json()
                .at("/report/points")
                .asInt();
        int finer = Run.line(arc, "fit - --method refine --tolerance 1e-6 --json")
                .json()
                .at("/report/points")
                .asInt();
        assertThat(Run.line(arc, "points -").out()).hasLineCount(usual);
        assertThat(finer).isGreaterThan(4 * usual);
    }

    @Test
    void aPathIsNotTakenForAMesh() {
        assertThat(Run.line("<svg><path d='M0 0\nv 1\nh 1'/></svg>", "points -").out())
                .startsWith("0,0\n")
                .endsWith("1,-1\n");
    }

    @Test
    void pointsAreSortedAndProjectedOnRequest() {
        assertThat(Run.line("2,0\n0,1\n1,5", "points - --sort x").out()).isEqualTo("0,1\n1,5\n2,0\n");
        assertThat(Run.line("lat,lon\n0,-1\n0,1", "points - --metres").out()).startsWith("-111319.");
    }

    @Test
    void aRefusalNamesTheInputOrTheOption() {
        assertThat(Run.line("1,2", "fit -").err())
                .startsWith("batten: standard input: A curve needs at least two points");
        assertThat(Run.line("1,2", "compare -").err()).startsWith("batten: standard input: A curve needs");
        assertThat(Run.line("1,2\n3,4", "fit - --units yard").err()).contains("--units must be");
    }
}
