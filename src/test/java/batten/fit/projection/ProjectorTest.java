package batten.fit.projection;

import static batten.fit.projection.ProjectionProblem.EXAMPLE_1;
import static batten.fit.projection.ProjectionProblem.EXAMPLE_2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import batten.fit.projection.Projection.Outcome;
import batten.linalg.Vectors;
import batten.spline.Curve;
import batten.spline.KnotVector;
import batten.spline.NearestPoint;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProjectorTest {
    private static final Curve LINE = Curve.of(KnotVector.uniform(3, 4), 2, 0, 0, 1, 1, 2, 2, 3, 3);

    /** Columns of Ko's tables 1 to 3, which count one more than the updates. */
    @ParameterizedTest
    @CsvSource({
        "NEWTON, 1e-4,  5 4 3 4 4 6 x 13 x 6 x",
        "NEWTON, 1e-8,  6 5 4 5 5 7 x 14 x 7 x",
        "NEWTON, 1e-12, 7 6 5 6 6 7 x 15 x 8 x",
        "CIRCLE, 1e-4,  5 5 3 5 5 6 5 6 6 6 7",
        "CIRCLE, 1e-8,  6 6 4 6 6 7 6 7 7 7 8",
        "CIRCLE, 1e-12, x x x x x x x x x x x",
        "M1, 1e-4,      6 5 3 5 5 6 9 11 10 9 8",
        "M1, 1e-8,      7 6 4 6 6 7 10 12 11 10 9",
        "M1, 1e-12,     x x x x x x x x x x x",
        "M2, 1e-4,      6 5 3 5 5 6 9 11 10 9 8",
        "M2, 1e-8,      7 6 4 6 6 7 10 12 11 10 9",
        "M2, 1e-12,     8 7 5 6 7 7 11 13 12 11 10"
    })
    void countsAreThePapers(Projector method, double tolerance, String column) {
        assertThat(EXAMPLE_1.fromStarts(method, 11, tolerance).stream()
                        .map(found -> found.converged()
                                ? String.valueOf(found.iterations().size() + 1)
                                : "x")
                        .collect(Collectors.joining(" ")))
                .isEqualTo(column);
    }

    @Test
    void m3FailsFromTheFourLastStarts() {
        assertThat(EXAMPLE_1.fromStarts(Projector.M3, 11, 1e-8))
                .map(Projection::converged)
                .containsExactly(true, true, true, true, true, true, true, false, false, false, false);
    }

    @ParameterizedTest
    @EnumSource(Projector.class)
    void allFindTheFootOfTheSecondExampleAndDrawGuidesThroughTheirTargets(Projector method) {
        Projection found = EXAMPLE_2.solve(method, 0.4, 1e-8);
        assertThat(found.t()).isCloseTo(0.54651723, within(2e-8));
        assertThat(found.distance()).isCloseTo(31.64547303, within(1e-8));
        assertThat(EXAMPLE_2.remarkOn(found)).isEmpty();
        for (Iteration step : found.iterations()) {
            NearestPoint guide = new NearestPoint(step.guideCurve());
            assertThat(guide.footOf(step.target()).distance()).isLessThan(1e-9);
            assertThat(guide.footOf(EXAMPLE_2.curve().point(step.from())).distance())
                    .isLessThan(1e-9);
        }
    }

    @Test
    void globalFindsTheFootOfTheFirstExample() {
        Projection found = EXAMPLE_1.solve(Projector.GLOBAL, 1, 1e-8);
        assertThat(found.t()).isCloseTo(0.2030165599, within(1e-10));
        assertThat(found.distance()).isCloseTo(1.70998636, within(1e-8));
    }

    @ParameterizedTest
    @EnumSource(Projector.class)
    void aStraightCurveHasItsFootOrNone(Projector method) {
        assertThat(ProjectionProblem.of(LINE, 0, 2).solve(method, 0.9, 1e-12).point())
                .containsExactly(new double[] {1, 1}, within(1e-12));
        ProjectionProblem beyond = ProjectionProblem.of(LINE, 6, 7);
        Projection found = beyond.solve(method, 0.5, 1e-8);
        assertThat(found.outcome()).isEqualTo(method == Projector.GLOBAL ? Outcome.CONVERGED : Outcome.LEFT_THE_CURVE);
        assertThat(beyond.remarkOn(found))
                .contains("No orthogonal foot exists; the nearest place is the end at t = 1, 5 away.");
    }

    @ParameterizedTest
    @EnumSource(Projector.class)
    void stepsGoRoundAWeightedRingInSpace(Projector method) {
        Curve ring = Curve.periodic(KnotVector.periodic(3, 0, 1, 2, 3, 4), 3, 0, -3, 0, 3, 0, 1, 0, 3, 0, -3, 0, 1)
                .withWeights(1, 2, 1, 1);
        double[] point = {2.4, -0.4, 0.9};
        Projection found = method.project(ring, point, 0.1, 1e-6);
        assertThat(found.converged()).isTrue();
        assertThat(found.t()).isGreaterThan(3);
        assertThat(Vectors.dot(Vectors.difference(point, found.point()), ring.derivative(found.t(), 1)))
                .isCloseTo(0, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource(Projector.class)
    void sizeDoesNotMatterUntilItIsRefused(Projector method) {
        assertThat(secondExampleTimes(1e-90).solve(method, 0.4, 1e-6).t()).isCloseTo(0.54651723, within(1e-5));
        assertThat(secondExampleTimes(1e90).solve(method, 0.4, 1e-6).t()).isCloseTo(0.54651723, within(1e-5));
        assertThatThrownBy(() -> secondExampleTimes(1e-170).solve(method, 0.4, 1e-6))
                .hasMessageContaining("too small");
    }

    private static ProjectionProblem secondExampleTimes(double size) {
        double[] control = Arrays.stream(EXAMPLE_2.curve().controlPoints())
                .map(x -> size * x)
                .toArray();
        return ProjectionProblem.of(EXAMPLE_2.curve().withControlPoints(control), 310 * size, 200 * size);
    }

    @Test
    void aFootThatIsNotTheNearestIsCalledSo() {
        ProjectionProblem above = ProjectionProblem.of(EXAMPLE_2.curve(), 290, 400);
        assertThat(above.remarkOn(above.solve(Projector.NEWTON, 0.72, 1e-8)).orElseThrow())
                .startsWith("This foot is not the nearest");
    }
}
