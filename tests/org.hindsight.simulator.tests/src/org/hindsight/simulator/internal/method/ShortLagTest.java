package org.hindsight.simulator.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.simulator.internal.estimate.Exposure;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.run.Blueprint;
import org.hindsight.simulator.internal.run.Run;
import org.hindsight.testing.customers.Feature;
import org.hindsight.testing.customers.ModelText;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.hindsight.testing.customers.SolvedModel;
import org.junit.jupiter.api.Test;

/**
 * With a lag of a few events, the correction does most of the work, and nearly every draw is a coupled one. There are
 * fewer than 100,000 comparisons at {@link Trials#SURE}, so a false alarm has a probability below 0.001.
 */
class ShortLagTest {
    private static final double LAG_EVENTS = 4;
    private static final double EPOCH_EVENTS = 12;
    private static final int WINDOWS = 2;
    private static final Measure LENGTH = new Measure.OfQueue(0, QueueMeasure.MEAN_LENGTH);

    /** The older run's windows, with no correction. */
    private record PlainAverage(Blueprint blueprint, double lag) implements Observer {
        @Override
        public Outcome observe(long key, Observation into, Monitor monitor) {
            Run run = new Run(blueprint, 0, key, monitor).begin();
            run.advanceTo(lag);
            run.read(into, 0);
            run.advanceTo((WINDOWS + 1) * lag);
            run.read(into, 1 / (WINDOWS * lag));
            return new Outcome(run.events(), true);
        }
    }

    private static Estimates run(CustomerNetwork network, boolean corrected, long samples) {
        Probe probe = Probe.of(new Request(network, 1), Monitor.NONE);
        double lag = probe.timeOf(LAG_EVENTS);
        Plan<?> plan = SimulationPlan.of(
                probe,
                new Exposure(lag, WINDOWS * lag, lag, probe.eventRate()),
                Guarantee.UNBIASED,
                "",
                blueprint -> corrected
                        ? new PairObserver(blueprint, lag, WINDOWS, probe.timeOf(EPOCH_EVENTS), probe.timeOf(1e7))
                        : new PlainAverage(blueprint, lag),
                Monitor.NONE);
        return Trials.run(plan, samples * plan.job().eventsPerSample(), Trials.SURE);
    }

    private static void check(Sketch sketch, double meanLength) {
        Interval corrected = run(sketch.network(), true, 30_000).value(LENGTH);
        Interval plain = run(sketch.network(), false, 5000).value(LENGTH);
        assertTrue(Trials.covers(corrected, meanLength), corrected::toString);
        assertTrue(plain.high() < corrected.low(), () -> plain + " against " + corrected);
    }

    private static double pollaczekKhinchine(double load, double meanSquare) {
        return load + load * load * meanSquare / 2 / (1 - load);
    }

    @Test
    void lognormalService() {
        Sketch sketch = new Sketch();
        sketch.source(0.7, 0, RouteSketch.to(0));
        sketch.queue().times(LawKind.LOGNORMAL.of(1, 0.5));
        check(sketch, pollaczekKhinchine(0.7, 1.25));
    }

    @Test
    void uniformService() {
        Sketch sketch = new Sketch();
        sketch.source(0.75, 0, RouteSketch.to(0));
        sketch.queue().times(LawKind.UNIFORM.of(0.5, 1.5));
        check(sketch, pollaczekKhinchine(0.75, 13 / 12.0));
    }

    @Test
    void erlangsLossSystemWithLognormalService() {
        Sketch sketch = new Sketch();
        sketch.source(8, 0, RouteSketch.to(0));
        sketch.queue().servers(8).capacity(8).times(LawKind.LOGNORMAL.of(1, 1));
        double blocking = 1;
        for (int servers = 1; servers <= 8; servers++) {
            blocking = 8 * blocking / (servers + 8 * blocking);
        }
        check(sketch, 8 * (1 - blocking));
    }

    @Test
    void onMixedModelsTheCorrectedAverageAgreesWithTheChainAndThePlainOneOftenNot() {
        int models = Feature.values().length * (Trials.ARE_WHOLE ? 2 : 1);
        long samples = Trials.ARE_WHOLE ? 10_000 : 2000;
        int caught = 0;
        for (int number = 0; number < models; number++) {
            SolvedModel solved = Trials.evenModel(number);
            assertEquals(
                    List.of(),
                    Trials.misses(run(solved.network(), true, samples), solved.values()),
                    ModelText.of(solved.model()));
            caught += Trials.misses(run(solved.network(), false, samples), solved.values()).isEmpty() ? 0 : 1;
        }
        assertTrue(caught > models / 2, caught + " of " + models);
    }
}
