package batten.io.export;

import static batten.io.export.StepEntities.entity;
import static batten.io.export.StepEntities.string;
import static batten.io.export.StepGeometry.UNNAMED;

import batten.data.Bounds;
import batten.data.Unit;
import batten.spline.Curve;
import batten.spline.Surface;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** A STEP AP214 file of one part: a wireframe of curves, or an open shell of one face. */
public final class StepFile {
    private static final String FRAME = """
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION(('Written by Batten'),'2;1');
            FILE_NAME(%s,'%s',(''),(''),'Batten','Batten','');
            FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
            ENDSEC;
            DATA;
            %sENDSEC;
            END-ISO-10303-21;
            """;

    private final StepEntities step = new StepEntities();
    private final StepGeometry geometry = new StepGeometry(step);
    private final Nameplate plate;

    private StepFile(Nameplate plate) {
        this.plate = plate;
    }

    public static String of(Nameplate plate, List<Curve> curves) {
        StepFile file = new StepFile(plate);
        List<Nurbs> shapes = curves.stream().map(Nurbs::of).toList();
        String set = file.step.add(
                "GEOMETRIC_CURVE_SET",
                UNNAMED,
                shapes.stream().map(file.geometry::curve).toList());
        return file.holding("GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION", set, Nurbs.bounds(shapes));
    }

    public static String of(Nameplate plate, Surface surface) {
        StepFile file = new StepFile(plate);
        Nurbs shape = Nurbs.of(surface);
        String shell = file.step.add("OPEN_SHELL", UNNAMED, List.of(file.geometry.face(shape)));
        String model = file.step.add("SHELL_BASED_SURFACE_MODEL", UNNAMED, List.of(shell));
        return file.holding(
                "MANIFOLD_SURFACE_SHAPE_REPRESENTATION", model, shape.points().bounds());
    }

    private String holding(String representation, String item, Bounds box) {
        String name = string(plate.name());
        String origin = step.add("AXIS2_PLACEMENT_3D", UNNAMED, geometry.point(0, 0, 0), axis(0, 0, 1), axis(1, 0, 0));
        String shape = step.add(representation, name, List.of(origin, item), context(box));
        step.add("SHAPE_DEFINITION_REPRESENTATION", product(name), shape);
        return FRAME.formatted(name, Instant.now().truncatedTo(ChronoUnit.SECONDS), step);
    }

    private String axis(double x, double y, double z) {
        return step.add("DIRECTION", UNNAMED, List.of(x, y, z));
    }

    /** Readers find geometry only by way of a product. */
    private String product(String name) {
        String application = step.add("APPLICATION_CONTEXT", "'core data for automotive mechanical design processes'");
        step.add(
                "APPLICATION_PROTOCOL_DEFINITION",
                "'international standard'",
                "'automotive_design'",
                2000,
                application);
        String discipline = step.add("PRODUCT_CONTEXT", UNNAMED, application, "'mechanical'");
        String product = step.add("PRODUCT", name, name, UNNAMED, List.of(discipline));
        step.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part'", "$", List.of(product));
        String formation = step.add("PRODUCT_DEFINITION_FORMATION", UNNAMED, UNNAMED, product);
        String stage = step.add("PRODUCT_DEFINITION_CONTEXT", "'part definition'", application, "'design'");
        String definition = step.add("PRODUCT_DEFINITION", "'design'", UNNAMED, formation, stage);
        return step.add("PRODUCT_DEFINITION_SHAPE", UNNAMED, UNNAMED, definition);
    }

    private String context(Bounds box) {
        String length = length(plate.unitOrMillimetre());
        List<String> units =
                List.of(length, siUnit("PLANE_ANGLE", "$", ".RADIAN."), siUnit("SOLID_ANGLE", "$", ".STERADIAN."));
        String uncertainty = step.add(
                "UNCERTAINTY_MEASURE_WITH_UNIT",
                entity("LENGTH_MEASURE", Nurbs.resolution(box)),
                length,
                "'distance_accuracy_value'",
                UNNAMED);
        return step.addComplex(
                entity("REPRESENTATION_CONTEXT", UNNAMED, "'3D'"),
                entity("GEOMETRIC_REPRESENTATION_CONTEXT", 3),
                entity("GLOBAL_UNIT_ASSIGNED_CONTEXT", units),
                entity("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", List.of(uncertainty)));
    }

    private String length(Unit unit) {
        return switch (unit) {
            case MILLIMETRE -> siUnit("LENGTH", ".MILLI.", ".METRE.");
            case CENTIMETRE -> siUnit("LENGTH", ".CENTI.", ".METRE.");
            case METRE -> siUnit("LENGTH", "$", ".METRE.");
            case INCH, FOOT -> converted(unit);
        };
    }

    private String siUnit(String quantity, String prefix, String name) {
        return step.addComplex(entity(quantity + "_UNIT"), entity("NAMED_UNIT", "*"), entity("SI_UNIT", prefix, name));
    }

    private String converted(Unit unit) {
        String size = step.add(
                "LENGTH_MEASURE_WITH_UNIT", entity("LENGTH_MEASURE", unit.millimetres()), length(Unit.MILLIMETRE));
        String exponents = step.add("DIMENSIONAL_EXPONENTS", 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
        return step.addComplex(
                entity("CONVERSION_BASED_UNIT", string(unit.name()), size),
                entity("LENGTH_UNIT"),
                entity("NAMED_UNIT", exponents));
    }
}
