package org.hindsight.simulator.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.Refusal;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.law.Laws;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the pilots and the runs make of networks that the checks let pass, and whose pairs or starts never agree. */
class PilotsTest {
    private final Sketch sketch = new Sketch();

    private Request request() {
        return new Request(sketch.network(), 1);
    }

    private static void assertRefused(Class<? extends Refusal> kind, String words, Executable work) {
        String message = assertThrows(kind, work).getMessage();
        assertTrue(message.contains(words), message);
    }

    private void overloadedFixedService() {
        sketch.source(2, 0, RouteSketch.to(0));
        sketch.queue().capacity(40).times(Laws.fixed(1));
    }

    @Test
    void aServerThatNeverRestsFromFixedTimesNeedsAWarmUp() {
        overloadedFixedService();
        LaggedPairs.Trial trial = LaggedPairs.pilot(request(), Monitor.NONE);
        assertEquals(Optional.empty(), trial.plan());
        Plan<?> plan = WarmUp.plan(request(), trial.reason(), Monitor.NONE);
        assertEquals(Guarantee.WARM_UP, plan.provenance().guarantee());
        assertTrue(plan.provenance().guaranteeReason().contains("since two runs did not meet within"));
        Interval lost =
                Trials.run(plan, 1e6, Trials.SURE).value(new Measure.OfNetwork(NetworkMeasure.LOSS_PROBABILITY));
        assertTrue(Trials.covers(lost, 0.5) && !Trials.covers(lost, 0.51), lost::toString);
    }

    @Test
    void aSlowPairIsKeptAndTakesTheRunDownToWarmUp() {
        overloadedFixedService();
        Probe probe = Probe.of(request(), Monitor.NONE);
        Plan<Tallies> plan =
                LaggedPairs.plan(probe, new CustomerRuns(probe.blueprint()), 200, 4, 200, 1000, Monitor.NONE);
        Plan.Growing<Tallies> estimates = plan.newEstimates(0.95);
        assertEquals(Guarantee.UNBIASED, plan.provenanceOf(estimates).guarantee());
        SummableJob<Tallies> job = plan.job();
        estimates.merge(job.decode(job.encode(job.newWorker(Monitor.NONE).compute(0, 5))));
        assertEquals(5, estimates.samples());
        assertEquals(Guarantee.WARM_UP, plan.provenanceOf(estimates).guarantee());
    }

    @Test
    void aQueueThatGrowsIsNamed() {
        sketch.source(1.2, 0, RouteSketch.to(0));
        sketch.queue().rate(2).routes(RouteSketch.to(1));
        sketch.queue().rate(1);
        assertRefused(
                UnsuitableModelException.class,
                "the queue 'q1' is overloaded",
                () -> WarmUp.plan(request(), "", Monitor.NONE));
    }

    @Test
    void aDeadlockIsNamed() {
        sketch.source(1, 0, RouteSketch.to(0));
        sketch.queue().capacity(2).rate(1).routes(RouteSketch.to(1).ifFull(RouteSpec.IfFull.WAIT));
        sketch.queue()
                .capacity(2)
                .rate(1)
                .routes(RouteSketch.to(0).probability(0.5).ifFull(RouteSpec.IfFull.WAIT));
        assertRefused(
                UnsuitableModelException.class,
                "a deadlock, with the customers of 'q0', 'q1'",
                () -> LaggedPairs.pilot(request(), Monitor.NONE));
    }

    @Test
    void aStandstillIsNamed() {
        sketch.closedClass(1, 3, 0);
        sketch.queue().rate(1).routes(RouteSketch.to(1));
        sketch.queue()
                .rate(new LengthFunction(List.of(1), lengths -> 3 - lengths[1]))
                .routes(RouteSketch.to(0));
        assertRefused(
                UnsuitableModelException.class,
                "a standstill, with customers in the queue 'q1'",
                () -> LaggedPairs.pilot(request(), Monitor.NONE));
    }

    @Test
    void aNetworkThatNobodyEntersIsEmpty() {
        sketch.source(0, 0, RouteSketch.to(0));
        sketch.queue().rate(1);
        Estimates estimates = Trials.run(Trials.lagged(sketch.network(), 1), 0, 0.95);
        assertEquals(Interval.exactly(1), estimates.value(new Measure.OfQueue(0, QueueMeasure.EMPTY_PROBABILITY)));
        assertEquals(0, estimates.plainError(new Measure.OfQueue(0, QueueMeasure.WAITING_TIME)));
    }
}
