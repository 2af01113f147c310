package org.hindsight.analysis.internal.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.hindsight.analysis.internal.closedform.Oracle;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.testing.customers.SmallModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every measure of random networks, against a chain that knows nothing of product forms and follows every phase. */
class RandomProductFormsTest {
    private static final int ROUNDS = Boolean.getBoolean("hindsight.calibration.whole") ? 10 : 1;

    @ParameterizedTest
    @CsvSource({"1, false, 20", "2, false, 12", "0, true, 8", "1, true, 10"})
    void equalsTheChain(int closedChains, boolean isOpen, int networks) {
        int userMeasures = 0;
        for (int seed = 0; seed < ROUNDS * networks; seed++) {
            SmallModel model = RandomProductForms.of(seed, closedChains, isOpen);
            Set<Measure> missing = Oracle.assertAgrees(new ProductFormMethod(), model);
            assertTrue(missing.stream().allMatch(Measure.OfReward.class::isInstance), missing::toString);
            userMeasures += model.network().measures().size() - missing.size();
        }
        assertTrue(
                userMeasures >= 2 * ROUNDS * networks, "only " + userMeasures + " of the user's measures were given");
    }
}
