package batten.document.form;

import batten.data.BadInputException;
import batten.data.Decimals;
import batten.data.Mesh;
import batten.document.curve.CurveDocument;
import batten.document.curve.Form;
import batten.document.result.CurveFormats;
import batten.document.result.Exports;
import batten.document.result.ResultJson;
import batten.fit.Fit;
import batten.io.export.Iges;
import batten.io.export.StepFile;
import batten.spline.Curve;
import batten.spline.Surface;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** How curves that have a form are written. */
public final class FormFormats {
    private final CurveDocument document;
    private final Former former;

    private FormFormats(CurveDocument document) {
        this.document = document;
        former = Former.of(document);
    }

    /** The plain formats with the document's form: drawings hold the mirror image too, and CAD files and meshes the body. */
    public static Exports<Curve> over(Exports<Curve> plain, CurveDocument document) {
        FormFormats formats = new FormFormats(document);
        Exports<Curve> flat = CurveFormats.drawing(plain, formats.former::outline)
                .withMoreKeys(fit -> json -> formats.keys(json, fit.models()));
        return formats.former.form().sweep() == Form.Sweep.NONE
                ? flat
                : flat.andCad(
                                (plate, fit, notes) -> StepFile.of(
                                        plate, formats.body(fit, notes).brep()),
                                (plate, fit, notes) ->
                                        Iges.of(plate, formats.body(fit, notes).brep()))
                        .andMeshes(formats::mesh);
    }

    private Body body(Fit<Curve> fit, Consumer<String> notes) {
        List<Curve> shown = shown(fit.models());
        Body body = former.body(shown)
                .orElseThrow(() -> new BadInputException(
                        "There is no solid to export: every curve is hidden or lies on the axis."));
        if (shown.size() < fit.models().size()) {
            notes.accept("Hidden contours are no part of the solid.");
        }
        body.flaw().map(Flaw::sentence).ifPresent(notes);
        return body;
    }

    private List<Curve> shown(List<Curve> curves) {
        List<Integer> numbers = document.fittable();
        return IntStream.range(0, curves.size())
                .filter(part -> document.strands().get(numbers.get(part)).visible())
                .mapToObj(curves::get)
                .toList();
    }

    private Mesh mesh(Fit<Curve> fit, Consumer<String> notes) {
        Body body = body(fit, notes);
        Mesh mesh = body.mesh();
        notes.accept("The " + (body.flaw().isEmpty() ? "closed" : "open") + " mesh has "
                + Decimals.count(mesh.triangles(), "triangle") + " and strays from the surface by up to about "
                + Decimals.rounded(former.slack(), 2) + ".");
        document.read()
                .unit()
                .ifPresent(
                        unit -> notes.accept("Its numbers are in " + unit.symbol() + ", which the format cannot say."));
        return mesh;
    }

    private void keys(JsonGenerator json, List<Curve> curves) throws IOException {
        if (former.form().mirrored()) {
            json.writeArrayFieldStart("outline");
            for (Curve curve : former.outline(curves)) {
                json.writeStartObject();
                ResultJson.curve(json, curve);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        if (former.form().sweep() != Form.Sweep.NONE) {
            json.writeArrayFieldStart("surfaces");
            for (Surface surface :
                    former.body(shown(curves)).map(Body::surfaces).orElse(List.of())) {
                json.writeStartObject();
                ResultJson.surface(json, surface);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }
}
