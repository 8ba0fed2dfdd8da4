package batten;

import static org.assertj.core.api.Assertions.assertThat;

import batten.data.Contour;
import batten.data.Points;
import batten.fit.Fit;
import batten.fit.Settings;
import batten.fit.Tolerance;
import batten.fit.curve.CurveMethods;
import batten.fit.curve.CurveSettings;
import batten.spline.Curve;
import batten.spline.NearestPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)[)#]");

    @Test
    void theJavaExampleFitsItsPoints() {
        Contour arch = Contour.of(Points.of(2, 0, 0, 1, 2, 3, 3, 5, 2, 6, 0));
        Settings settings = Settings.STANDARD.with(CurveSettings.TOLERANCE, Tolerance.absolute(0.05));
        Fit<Curve> fit = CurveMethods.CATALOGUE.named("compact").fit(List.of(arch), settings);
        Curve curve = fit.models().get(0);

        assertThat(curve.size()).isEqualTo(4);
        assertThat(new NearestPoint(curve).footOf(3, 3).distance()).isLessThanOrEqualTo(0.05);
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            Stream<Path> pages = docs.filter(file -> file.toString().endsWith(".md"));
            for (Path page :
                    Stream.concat(Stream.of(Path.of("README.md")), pages).toList()) {
                LINK.matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as("a link in %s", page)
                                .exists());
            }
        }
    }
}
