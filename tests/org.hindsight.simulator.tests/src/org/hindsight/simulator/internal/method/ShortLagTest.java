package org.hindsight.simulator.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.split.Walker;
import org.hindsight.simulator.internal.estimate.Exposure;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.meter.Recording;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.run.Census;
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
    private record PlainAverage(double lag) implements Observer {
        @Override
        public Outcome observe(Runs runs, long key, Observation into, Monitor monitor) {
            Recording run = runs.single(key, monitor);
            run.advanceTo(lag);
            run.read(into, 0);
            run.advanceTo((WINDOWS + 1) * lag);
            run.read(into, 1 / (WINDOWS * lag));
            return new Outcome(run.events(), true);
        }

        @Override
        public List<Walker.Start<Census>> starts(CustomerRuns runs, long key, Monitor monitor) {
            throw new UnsupportedOperationException("nothing here is split");
        }
    }

    private static Probe probe(CustomerNetwork network) {
        return Probe.of(new Request(network, 1), Monitor.NONE);
    }

    private static Estimates run(Probe probe, double lag, boolean corrected, long samples) {
        return run(probe, new CustomerRuns(probe.blueprint()), lag, corrected, samples);
    }

    static Estimates run(Probe probe, Runs runs, double lag, boolean corrected, long samples) {
        Plan<?> plan = SimulationPlan.of(
                probe,
                runs,
                new Exposure(lag, WINDOWS * lag, lag, probe.eventRate()),
                Guarantee.UNBIASED,
                "",
                corrected
                        ? new PairObserver(lag, WINDOWS, probe.timeOf(EPOCH_EVENTS), probe.timeOf(1e7))
                        : new PlainAverage(lag),
                Monitor.NONE);
        return Trials.run(plan, samples * plan.job().eventsPerSample(), Trials.SURE);
    }

    private static void check(Sketch sketch, double meanLength) {
        Probe probe = probe(sketch.network());
        double lag = probe.timeOf(LAG_EVENTS);
        Interval corrected = run(probe, lag, true, 30_000).value(LENGTH);
        Interval plain = run(probe, lag, false, 5000).value(LENGTH);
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

    /** Most pairs outlast this lag. One of a few events would leave slow models with too much noise to show anything. */
    private static double shortLag(Probe probe) {
        double epoch = probe.timeOf(EPOCH_EVENTS);
        double[] meetings = IntStream.range(0, 12)
                .mapToDouble(key -> {
                    Pair<?> pair =
                            new CustomerRuns(probe.blueprint()).pair(probe.leastLeadIn(), epoch, key, Monitor.NONE);
                    pair.advanceTo(probe.timeOf(1e7));
                    return pair.together();
                })
                .sorted()
                .toArray();
        return meetings[meetings.length / 2] / 2;
    }

    @Test
    void onMixedModelsTheCorrectedAverageAgreesWithTheChainAndThePlainOneOftenNot() {
        int[] numbers = Trials.evenNumbers().toArray();
        int caught = 0;
        for (int number : numbers) {
            SolvedModel solved = Trials.evenModel(number);
            Probe probe = probe(solved.network());
            double lag = shortLag(probe);
            long samples = Math.min(10_000, (Trials.ARE_WHOLE ? 500_000 : 150_000) / probe.eventsIn(lag));
            assertEquals(
                    List.of(),
                    Trials.misses(run(probe, lag, true, samples), solved.values()),
                    ModelText.of(solved.model()));
            caught += Trials.misses(run(probe, lag, false, samples), solved.values())
                            .isEmpty()
                    ? 0
                    : 1;
        }
        assertTrue(caught > numbers.length / 2, caught + " of " + numbers.length);
    }
}
