package batten.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

class ConjugateGradientsTest {
    @Test
    void agreesWithEjml() {
        Random random = new Random(3);
        DMatrixRMaj matrix = RandomMatrices_DDRM.symmetricPosDef(30, random);
        DMatrixRMaj b = RandomMatrices_DDRM.rectangle(30, 1, random);
        DMatrixRMaj expected = new DMatrixRMaj(30, 1);
        DMatrixRMaj diagonal = new DMatrixRMaj(30, 1);
        CommonOps_DDRM.solve(matrix, b, expected);
        CommonOps_DDRM.extractDiag(matrix, diagonal);
        double[] found = ConjugateGradients.solve(
                (x, product) ->
                        CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(30, 1, x), DMatrixRMaj.wrap(30, 1, product)),
                diagonal.data,
                b.data,
                1e-12,
                100);
        assertThat(found).containsExactly(expected.data, within(1e-9));
    }
}
