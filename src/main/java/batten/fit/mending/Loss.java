package batten.fit.mending;

/** What a distance costs, as a function of its share u of what is allowed. */
enum Loss {
    /** Least squares, and far steeper from a little inside the limit on. */
    HINGE {
        private static final double BEND = 0.9;
        private static final double STEEP = 100;

        @Override
        double cost(double u, double care) {
            double excess = Math.max(u - BEND, 0);
            return care * u * u + STEEP * excess * excess;
        }

        @Override
        double pull(double u, double care) {
            return care + (u > BEND ? STEEP * (1 - BEND / u) : 0);
        }

        @Override
        double stiffness(double u, double care) {
            return care + (u > BEND ? STEEP : 0);
        }
    },

    /** Infinite at the limit, so that no step crosses it. */
    BARRIER {
        @Override
        double cost(double u, double care) {
            return u < 1 ? -care * Math.log1p(-u * u) : Double.POSITIVE_INFINITY;
        }

        @Override
        double pull(double u, double care) {
            return care / (1 - u * u);
        }

        @Override
        double stiffness(double u, double care) {
            return care * (1 + u * u) / ((1 - u * u) * (1 - u * u));
        }
    };

    /** Near zero it is {@code care} u². */
    abstract double cost(double u, double care);

    /** The cost's first derivative over 2 u. */
    abstract double pull(double u, double care);

    /** Half its second derivative. */
    abstract double stiffness(double u, double care);
}
