package batten.cli;

import batten.data.Cloud;
import batten.document.ScanFormats;
import batten.fit.Method;
import batten.fit.Settings;
import batten.fit.scan.Reconstruction;
import batten.fit.scan.ScanMethods;
import batten.io.ScanFile;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reconstruct",
        description = "Make a closed mesh of a point cloud: XYZ, PLY, OBJ, STL or OFF.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  batten reconstruct sample:head -o head.stl -o head.png",
            "  batten reconstruct scan.ply --tolerance 0.5 -o scan.obj",
            "  batten reconstruct imprint.xyz --trim on -o imprint.ply",
            "  batten reconstruct sample:shoe-last --method least-squares --control-points 12"
        })
final class ReconstructCommand implements Callable<Integer> {
    enum Up {
        Y,
        Z
    }

    private final Terminal terminal;
    private @Nullable ScanFile scan;

    @Mixin
    private final MethodOptions<Cloud, Reconstruction> methods = new MethodOptions<>(ScanMethods.CATALOGUE);

    @Mixin
    private final Input input = new Input();

    @Mixin
    private final Outputs<Reconstruction> outputs =
            new Outputs<>(ScanFormats.exports(() -> Objects.requireNonNull(scan)));

    @Option(
            names = "--up",
            paramLabel = "y|z",
            description = "The axis that points up in a picture. Default: y for PLY, OBJ and OFF, else z.")
    private @Nullable Up up;

    ReconstructCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Method<Cloud, Reconstruction> method = methods.method();
        Settings settings = methods.settingsFor(List.of(method), terminal);
        outputs.check(input.file());
        ScanFile read = input.scan(terminal);
        scan = up == null ? read : new ScanFile(read.name(), read.cloud(), read.notes(), up == Up.Y);
        return outputs.deliver(method.fit(read.cloud(), settings, Progress.on(terminal)), read.name(), terminal);
    }
}
