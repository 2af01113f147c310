package org.hindsight.simulator.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Experiment;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.testing.customers.Feature;
import org.hindsight.testing.customers.MixedModels;
import org.hindsight.testing.customers.SolvedModel;

/** Short runs of the simulator's methods, on one thread, and their verdicts against exact values. */
final class Trials {
    /** Whether ./calibrate asks for the whole trials. The build runs a slice. */
    static final boolean ARE_WHOLE = Boolean.getBoolean("hindsight.calibration.whole");

    /** At this confidence, 100,000 comparisons raise a false alarm with a probability below 0.001. */
    static final double SURE = 1 - 1e-8;

    /** Allows for the chain's cut, and for rounding. */
    private static final double SLACK = 100 * MixedModels.MOST_MASS_AT_CUT;

    /** A run to a precision takes more. With so few it is harder for an interval to cover. */
    private static final int LEAST_SAMPLES = 30;

    private static final Map<Integer, SolvedModel> EVEN_MODELS = new ConcurrentHashMap<>();

    private Trials() {}

    /** The whole trials have a model for each feature. Each has several others too, so a slice has most. */
    static IntStream evenNumbers() {
        return IntStream.range(0, Feature.values().length).filter(number -> ARE_WHOLE || number % 3 == 0);
    }

    /** Solved once for all tests. */
    static SolvedModel evenModel(int number) {
        return EVEN_MODELS.computeIfAbsent(number, MixedModels::even);
    }

    /** The pairs must meet. */
    static Plan<?> lagged(CustomerNetwork network, long seed) {
        LaggedPairs.Trial trial = LaggedPairs.pilot(new Request(network, seed), Monitor.NONE);
        return trial.plan().orElseThrow(() -> new AssertionError("no lagged pairs, since " + trial.reason()));
    }

    static Plan<?> warmUp(CustomerNetwork network, long seed) {
        return WarmUp.plan(new Request(network, seed), "a test asks for it", Monitor.NONE);
    }

    /** Runs about so many events, or else the least number of observations. It must keep its guarantee. */
    static Estimates run(Plan<?> plan, double events, double confidence) {
        long samples = Math.max(LEAST_SAMPLES, (long) (events / plan.job().eventsPerSample()));
        Estimates estimates = new Experiment(plan, List.of(), StopRule.atSamples(samples))
                .run(confidence, new ThreadRunner(1), Monitor.NONE, soFar -> {})
                .estimates();
        Plan.Provenance after = plan.provenanceOf(estimates);
        assertEquals(plan.provenance().guarantee(), after.guarantee(), after::guaranteeReason);
        return estimates;
    }

    static boolean covers(Interval interval, double truth) {
        double slack = SLACK * Math.max(1, Math.abs(truth));
        return interval.low() <= truth + slack && truth - slack <= interval.high();
    }

    /** A measure with no value must have no estimate, and any other must lie in its interval. */
    static List<String> misses(Estimates estimates, Map<Measure, Double> truths) {
        List<String> misses = new ArrayList<>();
        truths.forEach((measure, truth) -> {
            Interval interval = estimates.value(measure);
            if (truth.isNaN() ? interval.isDefined() : !covers(interval, truth)) {
                misses.add(measure + " is " + truth + ", not " + interval);
            }
        });
        return misses;
    }
}
