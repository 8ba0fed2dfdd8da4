package batten.cli;

import batten.data.Contour;
import batten.data.Decimals;
import batten.fit.curve.CurveMethods;
import batten.fit.curve.CurveSettings;
import batten.io.Drawing;
import batten.spline.Curve;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "fit",
        description = "Fit a curve near ordered 2D or 3D points.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  batten fit sample:face --tolerance 0.2 -o face.svg -o face.json",
            "  batten fit wing.dat --control-points 12 --json",
            "  batten fit sample:car --units mm -o car.step -o car.dxf -o car.png",
            "  batten fit track.csv --columns x,y --closed --pin 1,250",
            "  batten fit logo.png --tolerance 0.5 -o logo.svg",
            "  batten fit airfoils/*.dat -o fitted/{name}.dxf"
        })
final class FitCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final MethodOptions<List<Contour>, Curve> methods = new MethodOptions<>(CurveMethods.CATALOGUE);

    @Mixin
    private final Constraints constraints = new Constraints();

    @Mixin
    private final ContourInput input = new ContourInput();

    @Mixin
    private final Outputs outputs = new Outputs();

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Task<List<Contour>, Curve> task = Task.of(methods, input.saved(terminal), terminal);
        Drawing drawing = input.read(terminal, task.settings());
        return input.deliver(
                task,
                drawing,
                constraints.applyTo(drawing.contours()),
                outputs,
                fit -> drawing.resolution().ifPresent(resolution -> {
                    if (!task.settings().has(CurveSettings.TOLERANCE)
                            && fit.tolerance().orElse(resolution) < resolution) {
                        terminal.note("The default tolerance is finer than the pixels can tell; --tolerance "
                                + Decimals.brief(resolution) + " gives a simpler curve that is as true.");
                    }
                }));
    }
}
