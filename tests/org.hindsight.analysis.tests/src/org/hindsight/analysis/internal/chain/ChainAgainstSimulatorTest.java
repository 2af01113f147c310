package org.hindsight.analysis.internal.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.testing.customers.MixedModels;
import org.hindsight.testing.customers.Simulated;
import org.hindsight.testing.customers.SmallModel;
import org.junit.jupiter.api.Test;

/**
 * Holds the chain and the simulator to each other. Each interval has the confidence 1 - 1e-6, and a model has fewer than 150
 * measures, so a false alarm has a chance below 1 in 6,000 for each model.
 */
class ChainAgainstSimulatorTest {
    private static final double CONFIDENCE = 1 - 1e-6;
    private static final int SAMPLES = Solved.IS_WHOLE ? 64 : 32;

    @Test
    void agreesOnModelsThatTheOracleCannotTake() {
        List<String> misses = new ArrayList<>();
        for (int number = 0; number < (Solved.IS_WHOLE ? 60 : 4); number++) {
            CustomerNetwork network = WildModel.of(number);
            String name = "model " + number + ": ";
            misses(network, Solved.fully(network), Simulated.afterWarmUp(network, number, SAMPLES, CONFIDENCE))
                    .forEach(miss -> misses.add(name + miss));
        }
        assertEquals("", String.join("\n", misses));
    }

    @Test
    void agreesOnMixedModels() {
        int models = Solved.IS_WHOLE ? 36 : 1;
        int compared = 0;
        for (int number = 0; number < models; number++) {
            CustomerNetwork network = MixedModels.even(5000 + 7 * number).network();
            Optional<ExactValues> exact = Solved.ifAllStart(network);
            if (exact.isPresent()) {
                compared++;
                assertEquals(
                        List.of(),
                        misses(network, exact.get(), Simulated.of(network, number, SAMPLES, CONFIDENCE)),
                        "model " + number);
            }
        }
        assertTrue(compared > 0.9 * models, compared + " of " + models);
    }

    @Test
    void catchesAServiceThatIsATenthSlower() {
        SmallModel model = new SmallModel(WildModel.of(1), Map.of(), CustomerNetwork.UNLIMITED);
        Estimates slower = Simulated.afterWarmUp(model.slowed(1, 1.1).network(), 1, SAMPLES, CONFIDENCE);
        assertFalse(
                misses(model.network(), Solved.fully(model.network()), slower).isEmpty());
    }

    private static List<String> misses(CustomerNetwork simulated, ExactValues exact, Estimates estimates) {
        List<String> misses = new ArrayList<>();
        for (Measure measure : CutSearch.builtInMeasures(simulated)) {
            Interval interval = estimates.value(measure);
            double value = exact.value(measure).estimate();
            double rounding = 1e-9 * Math.max(1, value);
            boolean agrees = interval.isDefined()
                    ? interval.low() - rounding <= value && value <= interval.high() + rounding
                    : Double.isNaN(value);
            if (!agrees) {
                misses.add(measure + " is " + value + ", outside " + interval);
            }
        }
        return misses;
    }
}
