package batten;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> LAYERS =
            List.of("linalg", "spline", "data", "fit", "io", "scene", "document", "cli", "ui");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("batten");

    @ParameterizedTest
    @CsvSource({
        "linalg, ''",
        "spline, linalg",
        "data, ''",
        "fit, linalg spline data",
        "io, linalg spline data",
        "scene, spline data",
        "document, linalg spline data fit io scene",
        "cli, linalg spline data fit io scene document",
        "ui, linalg spline data fit io scene document"
    })
    void aLayerUsesOnlyThoseItMay(String layer, String allowed) {
        List<String> usable = List.of((layer + " " + allowed).split(" ", -1));
        Stream<String> forbidden = LAYERS.stream().filter(other -> !usable.contains(other));
        noClasses()
                .that()
                .resideInAPackage("batten." + layer + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        forbidden.map(other -> "batten." + other + "..").toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("batten.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void javaFxStaysInTheInterface() {
        noClasses()
                .that()
                .resideOutsideOfPackage("batten.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "atlantafx..", "org.kordamp..")
                .check(CLASSES);
    }

    /** Every other dependency is optional, so a user of the library does not have it. */
    @Test
    void theLibraryNeedsOnlyEjml() {
        classes()
                .that()
                .resideInAnyPackage("batten.linalg..", "batten.spline..", "batten.data..", "batten.fit..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("batten..", "java..", "org.ejml..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        classes()
                .that()
                .haveSimpleName("package-info")
                .should()
                .beAnnotatedWith(NullMarked.class)
                .check(CLASSES);
    }
}
