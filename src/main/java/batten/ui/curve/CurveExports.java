package batten.ui.curve;

import batten.data.BadInputException;
import batten.document.Exports;
import batten.document.curve.CurveDocument;
import batten.fit.Fit;
import batten.spline.Curve;
import batten.ui.workspace.Edits;
import batten.ui.workspace.Export;
import batten.ui.workspace.FitSession;
import batten.ui.workspace.Workspace.FileType;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The files that the curve editor's result can be written to. None is written over the input. */
record CurveExports(Edits<CurveDocument> edits, FitSession<?, Curve> session, Optional<Path> input) {
    List<FileType> types() {
        return Exports.CURVES.extensions().stream()
                .map(extension -> new FileType(Exports.nameOf(extension), extension))
                .toList();
    }

    Export to(Path file) {
        Fit<Curve> fit =
                session.result().orElseThrow(() -> new BadInputException("There is no finished curve to export."));
        CurveDocument document = edits.current();
        String name = document.read().name();
        Exports<Curve> exports = Exports.CURVES.in(document.read().unit());
        return new Export(() -> exports.write(fit, name, file, input));
    }
}
