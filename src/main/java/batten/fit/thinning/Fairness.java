package batten.fit.thinning;

import batten.linalg.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How unevenly the curvature comb runs: the sum of squared changes of curvature from one place to the next. Lines and
 * circles have none. Each change is scaled by the length of its span, so that a tight feature does not drown out the
 * rest of the curve. The knots must stay where they are.
 */
final class Fairness {
    private static final int PLACES_PER_SPAN = 6;

    private final Window window;
    private final double[] lengths;
    private final double weight;

    /** Weighted so that the strip, as it is, scores {@code score}. */
    Fairness(Strip strip, double score) {
        window = strip.window;
        lengths = new double[window.spans];
        Arrays.setAll(lengths, span -> {
            strip.moveTo(strip.knots[window.degree + span] + strip.width(span) / 2);
            return Vectors.norm(strip.velocity) * strip.width(span);
        });
        weight = score / Math.max(sum(strip, null, 0), 1e-12);
    }

    /** Returns the score, and adds its residuals to the equations if there are any. */
    double measure(Strip strip, @Nullable Equations equations) {
        return weight * sum(strip, equations, weight);
    }

    private double sum(Strip strip, @Nullable Equations equations, double strength) {
        double sum = 0;
        int places = window.spans * PLACES_PER_SPAN;
        Place before = new Place(strip, 0);
        for (int i = 1; i < places + (window.ring ? 1 : 0); i++) {
            Place after = new Place(strip, i % places);
            double length = Math.sqrt(lengths[before.span] * lengths[after.span]);
            for (int axis = window.dimension == 2 ? 2 : 0; axis < 3; axis++) {
                double change = length * (after.curvature[axis] - before.curvature[axis]);
                sum += change * change;
                if (equations != null) {
                    after.differentiate(equations, axis, length);
                    before.differentiate(equations, axis, -length);
                    equations.add(change, strength);
                }
            }
            before = after;
        }
        return sum;
    }

    /** The curvature at one place, as the vector v × a / |v|³ along the axis of the bend. */
    private static final class Place {
        final Strip strip;
        final int span;
        final double t;
        final double[] velocity;
        final double[] acceleration;
        final double speed;
        final double[] curvature;

        Place(Strip strip, int index) {
            this.strip = strip;
            span = index / PLACES_PER_SPAN;
            t = strip.knots[strip.window.degree + span]
                    + strip.width(span) * (index % PLACES_PER_SPAN + 0.5) / PLACES_PER_SPAN;
            strip.moveTo(t);
            velocity = strip.velocity.clone();
            acceleration = strip.acceleration.clone();
            speed = Math.max(Vectors.norm(velocity), 1e-30);
            curvature = Vectors.cross(velocity, acceleration);
            Arrays.setAll(curvature, axis -> curvature[axis] / (speed * speed * speed));
        }

        void differentiate(Equations equations, int component, double factor) {
            int degree = strip.window.degree;
            double[] slopes = new double[degree + 1];
            double[] bends = new double[degree + 1];
            strip.vector().basis(degree + span, t, 1, slopes);
            strip.vector().basis(degree + span, t, 2, bends);
            double[] unit = new double[3];
            unit[component] = 1 / (speed * speed * speed);
            double[] byVelocity = Vectors.cross(acceleration, unit);
            double[] byAcceleration = Vectors.cross(unit, velocity);
            double[] gradient = new double[velocity.length];
            for (int j = 0; j <= degree; j++) {
                for (int axis = 0; axis < gradient.length; axis++) {
                    double slowing = 3 * curvature[component] * velocity[axis] / (speed * speed);
                    gradient[axis] = slopes[j] * (byVelocity[axis] - slowing) + bends[j] * byAcceleration[axis];
                }
                equations.byControl(span + j, gradient, factor);
            }
        }
    }
}
