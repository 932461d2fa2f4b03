package feynkrack.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

class PrincipalValuesTest {
    @Test
    void recoversTheEigenvaluesThatATensorWasBuiltFrom() {
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            double[] values = new double[3];
            double expected = 0;
            for (int i = 0; i < 3; i++) {
                // Whole numbers give repeated and zero eigenvalues.
                values[i] = trial % 2 == 0 ? random.nextGaussian() : random.nextInt(5) - 2;
                expected += Math.pow(Math.max(values[i], 0), 2);
            }
            DMatrixRMaj m = RandomMatrices_DDRM.symmetricWithEigenvalues(3, random, values);
            double[] tensor = {m.get(0, 0), m.get(1, 1), m.get(2, 2), m.get(0, 1), m.get(1, 2), m.get(0, 2)};
            double found = PrincipalValues.positiveSquares(tensor, 3, new double[3]);
            assertThat(found).isCloseTo(expected, within(1e-12));
        }
    }
}
