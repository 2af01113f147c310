package org.hindsight.analysis.internal.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.testing.customers.Feature;
import org.hindsight.testing.customers.MixedModels;
import org.hindsight.testing.customers.SmallModel;
import org.hindsight.testing.customers.SolvedModel;
import org.hindsight.testing.customers.UnsolvableException;
import org.junit.jupiter.api.Test;

/** Holds the chain to the tests' own, which keeps every customer apart and follows one of them for the law of a time. */
class OracleTest {
    private static final double TOLERANCE = 1e-8;

    /** The oracle's cut costs it some digits, unless the cut is moved out this far. */
    private static final double HARMLESS_MASS = 1e-13;

    private static final int MODELS = (Solved.IS_WHOLE ? 30 : 2) * Feature.values().length;

    @Test
    void equalsItOnMixedModels() {
        assertAgrees(IntStream.range(0, MODELS), MixedModels::even);
    }

    @Test
    void equalsItOnLopsidedModels() {
        assertAgrees(IntStream.range(0, MODELS / 3), MixedModels::lopsided);
    }

    @Test
    void seesAServiceThatIsAMillionthSlower() {
        for (int number = 0; number < 5; number++) {
            SolvedModel model = MixedModels.even(number);
            SolvedModel slower = SolvedModel.of(model.model().slowed(0, 1 + 1e-6), 1000);
            assertFalse(differences(slower, Solved.fully(model.network())).isEmpty(), "model " + number);
        }
    }

    private static void assertAgrees(IntStream numbers, IntFunction<SolvedModel> models) {
        List<String> faults = new ArrayList<>();
        int[] compared = new int[3];
        numbers.forEach(number -> {
            compared[0]++;
            withHarmlessCut(models.apply(number)).ifPresent(model -> {
                ExactValues values;
                try {
                    values = Solved.fully(model.network());
                } catch (UnsuitableModelException refused) {
                    // The oracle takes a population that its regions cannot hold.
                    assertTrue(
                            refused.getMessage().contains("never start")
                                    && !model.network().regions().isEmpty(),
                            refused.getMessage());
                    return;
                }
                compared[1]++;
                compared[2] += IntStream.range(0, model.network().measures().size())
                        .filter(position ->
                                model.network().measures().get(position).timed().isPresent())
                        .filter(position ->
                                values.value(new Measure.OfReward(position)).isDefined())
                        .count();
                differences(model, values).stream()
                        .limit(3)
                        .forEach(fault -> faults.add("model " + number + ": " + fault));
            });
        });
        System.out.printf(
                "of %d models %d were compared, with %d shares and percentiles%n",
                compared[0], compared[1], compared[2]);
        assertEquals("", String.join("\n", faults));
        assertTrue(compared[1] > 0.9 * compared[0] && compared[2] > 0, "too few were compared");
    }

    private static Optional<SolvedModel> withHarmlessCut(SolvedModel model) {
        SmallModel small = model.model();
        try {
            return Optional.of(
                            model.chain().massAtCut() <= HARMLESS_MASS
                                    ? model
                                    : SolvedModel.of(
                                            new SmallModel(small.network(), small.phases(), 2 * small.cut()), 2500))
                    .filter(wider -> wider.chain().massAtCut() <= HARMLESS_MASS);
        } catch (UnsolvableException tooLarge) {
            return Optional.empty();
        }
    }

    private static List<String> differences(SolvedModel model, ExactValues values) {
        List<String> differences = new ArrayList<>();
        model.values().forEach((measure, expected) -> {
            double actual = values.value(measure).estimate();
            boolean isTimed = measure instanceof Measure.OfReward
                    && model.network().measures().get(measure.place()).timed().isPresent();
            boolean agrees = Double.isNaN(actual)
                    ? expected.isNaN() || isTimed && values.whyMissing(measure).isPresent()
                    : Math.abs(actual - expected)
                            <= TOLERANCE * Math.abs(expected)
                                    + 100 * model.chain().massAtCut();
            if (!agrees) {
                differences.add(measure + " is " + actual + ", not " + expected);
            }
        });
        return differences;
    }
}
