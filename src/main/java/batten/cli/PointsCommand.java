package batten.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import batten.data.Decimals;
import batten.data.Points;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "points",
        description = "Print the points as read: CSV with no header, a blank line between contours.",
        footer = {"  batten points survey.csv --columns 2,3", "  batten points sample:hand > hand.csv"})
final class PointsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final ContourInput input;

    PointsCommand(Terminal terminal) {
        this.terminal = terminal;
        input = new ContourInput(terminal);
    }

    @Override
    public Integer call() throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(terminal.out(), UTF_8));
        String gap = "";
        for (Points points : input.points()) {
            out.write(gap);
            write(points, out);
            gap = "\n";
        }
        out.flush();
        return ExitStatus.DONE;
    }

    private static void write(Points points, Writer out) throws IOException {
        for (int i = 0; i < points.size(); i++) {
            for (int axis = 0; axis < points.dimension(); axis++) {
                out.write(Decimals.exact(points.get(i, axis)));
                out.write(axis == points.dimension() - 1 ? '\n' : ',');
            }
        }
    }
}
