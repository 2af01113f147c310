package org.hindsight.analysis.internal.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.testing.customers.Feature;
import org.hindsight.testing.customers.MixedModels;
import org.hindsight.testing.customers.Phases;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.hindsight.testing.customers.SmallModel;
import org.hindsight.testing.customers.SolvedModel;
import org.hindsight.testing.customers.UnsolvableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the chain to the tests' own, which keeps every customer apart and follows one of them for the law of a time. */
class ChainAgainstOracleTest {
    private static final double TOLERANCE = 1e-8;

    /** The oracle's cut costs it some digits, unless the cut is moved out this far. */
    private static final double HARMLESS_MASS = 1e-13;

    private static final int MODELS = Solved.IS_WHOLE ? 20 * Feature.values().length : Feature.values().length / 2;

    @Test
    void equalsItOnMixedModels() {
        assertTrue(
                assertAgrees(MODELS, number -> MixedModels.even(Solved.IS_WHOLE ? number : 2 * number)) > 0,
                "no law of a time was compared");
    }

    @Test
    void equalsItOnLopsidedModels() {
        assertAgrees(MODELS / 4, MixedModels::lopsided);
    }

    @ParameterizedTest
    @EnumSource(names = {"FIRST_COME", "LAST_COME", "RANDOM"})
    void equalsItWhereThoseInLineHaveNoClassYet(QueueSpec.Order order) {
        Sketch sketch = Solved.fedAt(0.9);
        sketch.openClass(1);
        sketch.openClass(2);
        sketch.source(
                0.8,
                0,
                RouteSketch.to(0).probability(0.5).becomes(1),
                RouteSketch.to(1).probability(0.5));
        sketch.queue()
                .capacity(4)
                .servers(2)
                .order(order)
                .times(sketch.exponential(1), sketch.exponential(3))
                .patience(sketch.law(Phases.erlang(2, 2)))
                .routes(RouteSketch.to(1).forClass(1).becomes(0).ifFull(RouteSpec.IfFull.WAIT));
        sketch.queue().capacity(1).rate(1);
        SolvedModel model = SolvedModel.of(sketch.model(CustomerNetwork.UNLIMITED), 2000);
        ExactValues values = Solved.fully(sketch);
        assertEquals(List.of(), differences(model, values));
        assertTrue(2 * values.chain().orElseThrow().states() < model.chain().states());
    }

    @Test
    void seesAServiceThatIsAMillionthSlower() {
        for (int number = 0; number < 2; number++) {
            SolvedModel model = MixedModels.even(number);
            SolvedModel slower = SolvedModel.of(model.model().slowed(0, 1 + 1e-6), 1000);
            assertFalse(differences(slower, Solved.fully(model.network())).isEmpty(), "model " + number);
        }
    }

    /** @return how many shares and percentiles were among the values */
    private static long assertAgrees(int count, IntFunction<SolvedModel> models) {
        List<String> faults = new ArrayList<>();
        int compared = 0;
        long timed = 0;
        for (int number = 0; number < count; number++) {
            Optional<SolvedModel> model = withHarmlessCut(models.apply(number));
            Optional<ExactValues> values = model.map(SolvedModel::network).flatMap(Solved::ifAllStart);
            if (values.isPresent()) {
                compared++;
                timed += model.get().values().keySet().stream()
                        .filter(measure -> isTimed(model.get(), measure)
                                && values.get().value(measure).isDefined())
                        .count();
                for (String difference : differences(model.get(), values.get())) {
                    faults.add("model " + number + ": " + difference);
                }
            }
        }
        if (Solved.IS_WHOLE) {
            System.out.printf(
                    "The chain was compared on %d of %d models, with %d shares and percentiles.%n",
                    compared, count, timed);
        }
        assertEquals("", String.join("\n", faults));
        assertTrue(compared > 0.85 * count, "too few were compared");
        return timed;
    }

    private static boolean isTimed(SolvedModel model, Measure measure) {
        return measure instanceof Measure.OfReward
                && model.network().measures().get(measure.place()).timed().isPresent();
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
            boolean agrees = Double.isNaN(actual)
                    ? expected.isNaN()
                            || isTimed(model, measure)
                                    && values.whyMissing(measure).isPresent()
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
