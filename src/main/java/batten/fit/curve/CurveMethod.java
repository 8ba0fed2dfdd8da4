package batten.fit.curve;

import batten.data.BadInputException;
import batten.data.Bounds;
import batten.data.Contour;
import batten.fit.Fit;
import batten.fit.Method;
import batten.fit.Monitor;
import batten.fit.Setting;
import batten.fit.Settings;
import batten.fit.Steps;
import batten.spline.Curve;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Makes a method of an algorithm for one contour: checks the input, fits the contours in parallel, and reports. */
record CurveMethod(String name, String description, List<Setting<?>> settings, Consumer<Job> algorithm)
        implements Method<List<Contour>, Curve> {

    @Override
    public Fit<Curve> fit(List<Contour> contours, Settings given, Monitor<Curve> monitor) {
        Settings used = only(given);
        List<String> names = IntStream.range(0, contours.size())
                .mapToObj(part -> contours.size() == 1 ? "" : "contour " + (part + 1))
                .toList();
        IntStream.range(0, contours.size()).forEach(part -> Outline.check(contours.get(part), names.get(part)));
        double diagonal = diagonal(contours);
        double tolerance = used.toleranceFor(diagonal, CurveSettings.TOLERANCE, CurveSettings.CONTROL_POINTS);
        return Fit.of(
                name,
                tolerance,
                Curve::distinctSize,
                () -> IntStream.range(0, contours.size())
                        .parallel()
                        .mapToObj(part -> {
                            Outline outline = new Outline(contours.get(part), names.get(part));
                            CurveJudge judge = new CurveJudge(outline, tolerance, used.get(CurveSettings.DISTANCE));
                            return Steps.run(
                                    part,
                                    monitor,
                                    judge::verdictOn,
                                    steps -> algorithm.accept(new Job(name, outline, judge, diagonal, used, steps)));
                        })
                        .toList());
    }

    /** The choices that this method reads, checked. */
    private Settings only(Settings given) {
        Settings used = given.only(settings);
        if (used.get(CurveSettings.CONTROL_POINTS).size() > 1) {
            throw new BadInputException("A curve has one direction, so give one number of control points.");
        }
        return used;
    }

    private static double diagonal(List<Contour> contours) {
        if (contours.stream()
                        .map(contour -> contour.points().dimension())
                        .distinct()
                        .count()
                > 1) {
            throw new BadInputException("Some contours are 2D and some are 3D.");
        }
        return contours.stream()
                .map(contour -> contour.points().bounds())
                .reduce(Bounds::union)
                .orElseThrow(() -> new BadInputException("There are no points to fit."))
                .diagonal();
    }
}
