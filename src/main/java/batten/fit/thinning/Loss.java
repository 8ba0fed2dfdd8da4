package batten.fit.thinning;

/** What an error costs, where 1 is the tolerance. For small errors both are its square. */
enum Loss {
    SQUARE,

    /** -log(1 - error²), which keeps another aim from pushing errors past 1. From {@link #KNEE} on it is a parabola. */
    BARRIER;

    static final double KNEE = 0.99;

    double of(double error) {
        if (this == SQUARE) {
            return error * error;
        }
        double below = Math.min(error, KNEE);
        double beyond = error - below;
        return -Math.log(1 - below * below) + beyond * (2 * below * secant(below) + beyond * tangent(below));
    }

    /** Half the first derivative, over the error. */
    double secant(double error) {
        if (this == SQUARE) {
            return 1;
        }
        return error <= KNEE ? 1 / (1 - error * error) : (KNEE * secant(KNEE) + (error - KNEE) * tangent(KNEE)) / error;
    }

    /** Half the second derivative. */
    double tangent(double error) {
        double square = Math.min(error * error, KNEE * KNEE);
        return this == SQUARE ? 1 : (1 + square) / ((1 - square) * (1 - square));
    }
}
