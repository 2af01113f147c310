package org.hindsight.analysis.internal.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.Refusal;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.law.Laws;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.hindsight.testing.customers.Phases;
import org.hindsight.testing.customers.QueueSketch;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.junit.jupiter.api.Test;

class ChainRefusalsTest {
    private static String objection(Consumer<QueueSketch> queue) {
        Sketch sketch = Solved.fedAt(0.5);
        queue.accept(sketch.queue().times(sketch.exponential(1)));
        return new MarkovChainMethod().objectionTo(sketch.network()).orElse("none");
    }

    private static void assertRefused(Class<? extends Refusal> kind, String words, Sketch sketch) {
        String message = assertThrows(kind, () -> new MarkovChainMethod()
                        .solve(sketch.network(), ExactMethod.Patience.BRIEF, Monitor.NONE))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void namesTheFeatureThatHasNoChain() {
        Law fixed = Laws.fixed(1);
        assertEquals(
                "the time of queue 'q0' is fixed, which is not made of exponential stages",
                objection(queue -> queue.times(fixed)));
        assertTrue(objection(queue -> queue.patience(fixed)).startsWith("the patience of"));
        assertTrue(
                objection(queue -> queue.breakdowns(Laws.exponential(1), fixed)).startsWith("the repair of"));
        assertTrue(
                objection(queue -> queue.breakdowns(fixed, Laws.exponential(1))).startsWith("the working time of"));
        assertTrue(objection(queue -> queue.times(LawKind.GAMMA.of(1, 0.6))).contains("not a whole number"));
        assertTrue(objection(queue -> queue.times(LawKind.ERLANG.of(1, 1001))).contains("more than 1,000 stages"));
        assertEquals(
                "queue 'q0' serves the shortest job first",
                objection(queue -> queue.order(QueueSpec.Order.SHORTEST_JOB)));
        assertEquals(
                "none", objection(queue -> queue.capacity(1).patience(fixed).order(QueueSpec.Order.SHORTEST_JOB)));

        Sketch timetable = new Sketch();
        timetable.source(new SourceSpec.Renewal(fixed), 0, RouteSketch.to(0));
        timetable.queue().rate(2);
        assertTrue(new MarkovChainMethod()
                .objectionTo(timetable.network())
                .orElseThrow()
                .startsWith("the interval of source 's0'"));
    }

    @Test
    void refusesALongTandemWithoutListingAState() {
        Sketch sketch = Solved.fedAt(0.5);
        IntStream.range(1, 30)
                .forEach(next -> sketch.queue().capacity(10).rate(1).routes(RouteSketch.to(next)));
        sketch.queue().rate(1);
        Monitor untouched = () -> fail("states were listed");
        String message = assertThrows(LimitException.class, () -> new MarkovChainMethod()
                        .solve(sketch.network(), ExactMethod.Patience.FULL, untouched))
                .getMessage();
        assertTrue(message.contains("more than 1,100,000 states"), message);
    }

    @Test
    void refusesAQueueThatGrowsForEver() {
        Sketch sketch = Solved.fedAt(1.1);
        sketch.queue().rate(1);
        assertRefused(LimitException.class, "with queue 'q0' cut at", sketch);
    }

    @Test
    void refusesLinesWhoseOrdersAreTooMany() {
        Sketch sketch = Solved.fedAt(0.3);
        sketch.openClass(1);
        sketch.openClass(1);
        sketch.source(new SourceSpec.Renewal(sketch.law(Phases.erlang(3, 2))), 1, RouteSketch.to(0));
        sketch.queue().capacity(60).times(sketch.exponential(1), sketch.exponential(2));
        assertRefused(LimitException.class, "more than 40,000 states", sketch);
    }

    @Test
    void refusesADeadlock() {
        Sketch sketch = Solved.fedAt(1);
        sketch.queue().capacity(2).rate(1).routes(RouteSketch.to(1).ifFull(RouteSpec.IfFull.WAIT));
        sketch.queue()
                .capacity(2)
                .rate(1)
                .routes(RouteSketch.to(0).probability(0.5).ifFull(RouteSpec.IfFull.WAIT));
        assertRefused(UnsuitableModelException.class, "deadlock, with customers in 'q0', 'q1'", sketch);
    }

    @Test
    void refusesALongRunThatDependsOnLuck() {
        Sketch sketch = new Sketch();
        sketch.closedClass(1, 1, 0);
        sketch.queue().rate(1).routes(RouteSketch.to(1, 2).choose(RouteSpec.Choice.RANDOM));
        sketch.queue().rate(1).routes(RouteSketch.to(1));
        sketch.queue().rate(1).routes(RouteSketch.to(2));
        assertRefused(UnsuitableModelException.class, "no single steady state", sketch);
    }

    @Test
    void leavesToTheSimulatorWhatRestsOnTheFirstTurn() {
        Sketch sketch = new Sketch();
        sketch.source(0.1, 0, RouteSketch.to(0, 0).choose(RouteSpec.Choice.ROUND_ROBIN));
        sketch.queue().rate(1).routes(RouteSketch.to(1, 2).choose(RouteSpec.Choice.ROUND_ROBIN));
        sketch.queue().capacity(1).rate(1);
        sketch.queue().capacity(1).rate(1);
        assertRefused(LimitException.class, "first turn", sketch);
    }

    @Test
    void refusesClosedCustomersWhoNeverStartOrAreLost() {
        Sketch shutOut = new Sketch();
        shutOut.closedClass(1, 3, 0);
        shutOut.queue().rate(1).routes(RouteSketch.to(1));
        shutOut.queue().rate(1).routes(RouteSketch.to(0));
        shutOut.region(List.of(0, 1), 2, List.of(CustomerNetwork.UNLIMITED), true);
        assertRefused(UnsuitableModelException.class, "'c0' never start", shutOut);

        Sketch leaking = new Sketch();
        leaking.closedClass(1, 3, 0);
        leaking.queue().rate(1).routes(RouteSketch.to(1));
        leaking.queue().capacity(2).rate(1).routes(RouteSketch.to(0));
        assertRefused(UnsuitableModelException.class, "'c0' can be lost", leaking);
    }

    @Test
    void refusesARateOrAProbabilityThatLeavesItsRange() {
        LengthFunction falling = new LengthFunction(List.of(0), lengths -> 1 - 0.3 * lengths[0]);
        Sketch rate = Solved.fedAt(1);
        rate.queue().capacity(9).rate(falling);
        assertRefused(UnsuitableModelException.class, "at (q0 = 4)", rate);

        Sketch probability = Solved.fedAt(1);
        probability.queue().capacity(9).rate(1).routes(RouteSketch.to(0).probability(falling));
        assertRefused(UnsuitableModelException.class, "routes of 'q0' leave their range at (q0 = 4)", probability);
    }

    @Test
    void saysWhichTimesItLacksAndGivesTheRest() {
        Sketch sketch = Solved.fedAt(0.5);
        sketch.queue().capacity(3).rate(1).routes(RouteSketch.to(1).ifFull(RouteSpec.IfFull.WAIT));
        sketch.queue().capacity(3).rate(1).order(QueueSpec.Order.LAST_COME).routes(RouteSketch.to(2));
        sketch.queue().capacity(3).times(sketch.law(Phases.erlang(1, 2))).routes(RouteSketch.to(3));
        sketch.queue().capacity(3).rate(1);
        for (int queue = MeasureSpec.Time.NETWORK; queue < 4; queue++) {
            sketch.measure(new MeasureSpec.Share(new MeasureSpec.Time(queue, CustomerNetwork.ANY_CLASS, true), 0));
        }
        ExactValues values = Solved.fully(sketch);
        List<String> causes =
                List.of("not through a network", "blocked in queue 'q0'", "order of arrival", "not all exponential");
        for (int position = 0; position < causes.size(); position++) {
            Measure measure = new Measure.OfReward(position);
            assertTrue(values.whyMissing(measure).orElseThrow().contains(causes.get(position)));
            assertFalse(values.value(measure).isDefined());
        }
        Solved.assertClose(1 - Solved.of(values, 3, QueueMeasure.WAIT_PROBABILITY), Solved.own(values, 4));
    }

    @Test
    void stopsWhenCancelled() {
        Sketch sketch = Solved.fedAt(0.5);
        sketch.queue().rate(1);
        assertThrows(CancellationException.class, () -> new MarkovChainMethod()
                .solve(sketch.network(), ExactMethod.Patience.FULL, () -> true));
    }
}
