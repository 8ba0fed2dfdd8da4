package batten.fit.thinning;

import java.util.Optional;

/** The curve that is being worked on. It keeps the promise before and after each change that it adopts. */
final class Draft {
    Problem problem;
    Spline spline;
    Feet feet;

    Draft(Problem problem, Spline spline, Feet feet) {
        this.problem = problem;
        this.spline = spline;
        this.feet = feet;
    }

    Draft copy() {
        return new Draft(problem, spline, feet.copy());
    }

    /** Starts to repair a variant of this curve that differs only within the window. */
    Repair repair(Spline variant, Window window) {
        return new Repair(problem, variant, feet, window);
    }

    /** As {@link #repair}, letting pass such faults of manners as another window has. */
    Repair repair(Spline variant, Window window, Manners pardoned) {
        Repair repair = repair(variant, window);
        repair.pardon(pardoned);
        return repair;
    }

    /** Starts to improve this curve itself, letting pass the faults of manners that it has in the window. */
    Repair improve(Window window) {
        return repair(spline, window, mannersIn(window));
    }

    /** Takes the result if there is one, and tells whether there was. */
    boolean adopt(Optional<Repair.Result> result) {
        result.ifPresent(found -> {
            spline = found.spline();
            feet.apply(found.feet());
        });
        return result.isPresent();
    }

    Manners mannersIn(Window window) {
        Strip strip = Strip.of(spline, window);
        Manners manners = new Manners(strip, feet, problem, spline.spans());
        manners.measure(strip, null);
        return manners;
    }

    /** The largest distance from a point to its foot, on the spans {@code from} to {@code to}. */
    double errorOn(int from, int to) {
        return feet.largestError(feet.slotFrom(spline.breakAt(from)), feet.slotFrom(spline.breakAt(to + 1)));
    }

    double error() {
        return feet.largestError(0, feet.size());
    }
}
