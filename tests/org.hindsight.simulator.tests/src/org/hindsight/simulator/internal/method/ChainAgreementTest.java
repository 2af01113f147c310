package org.hindsight.simulator.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.testing.customers.CustomerChain;
import org.hindsight.testing.customers.ModelText;
import org.hindsight.testing.customers.SolvedModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds both methods to the exact chain, for every measure of random models that mix the features. There are fewer than
 * 100,000 comparisons at {@link Trials#SURE}, so a false alarm has a probability below 0.001.
 */
class ChainAgreementTest {
    private static final double EVENTS = 1e6;

    static IntStream numbers() {
        return Trials.evenNumbers();
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void bothMethodsAgreeWithTheChainAndNotWithThatOfASlowerQueue(int number) {
        SolvedModel solved = Trials.evenModel(number);
        Map<Measure, Double> planted = new CustomerChain(
                        solved.model().slowed(0, 1.1), 2 * solved.chain().states())
                .builtInValues();
        String text = ModelText.of(solved.model());
        for (Plan<?> plan : List.of(Trials.lagged(solved.network(), number), Trials.warmUp(solved.network(), number))) {
            Estimates estimates = Trials.run(plan, EVENTS, Trials.SURE);
            String label = plan.provenance().guarantee().key() + " on\n" + text;
            assertEquals(List.of(), Trials.misses(estimates, solved.values()), label);
            assertNotEquals(List.of(), Trials.misses(estimates, planted), label);
        }
    }
}
