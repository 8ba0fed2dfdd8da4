package batten.fit.scan;

import batten.data.Cloud;
import batten.fit.Catalogue;
import java.util.List;

/** The methods that make a mesh of a point cloud. Each fit has one part. */
public final class ScanMethods {
    public static final Catalogue<Cloud, Reconstruction> CATALOGUE =
            new Catalogue<>(List.of(CompactScan.METHOD, RefinedScan.METHOD, LeastSquaresScan.METHOD));

    private ScanMethods() {}
}
