package org.hindsight.analysis.internal.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.hindsight.analysis.internal.closedform.Oracle;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.Laws;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec.Order;
import org.hindsight.simulator.internal.network.RouteSpec.Choice;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.hindsight.testing.customers.Phases;
import org.hindsight.testing.customers.QueueSketch;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each formula against the tests' chain of customers, in all the measures that it gives. */
class SingleQueueTest {
    private static final ExactMethod METHOD = new SingleQueueMethod();
    private static final int ALL = CustomerNetwork.ANY_CLASS;
    private static final int NO_CUT = CustomerNetwork.UNLIMITED;

    private final Sketch sketch = new Sketch();
    private final QueueSketch queue = sketch.queue();

    private void arrivals(double rate) {
        sketch.source(rate, 0, RouteSketch.to(0));
    }

    /** The first of two classes goes first. */
    private void arrivals(double first, double second) {
        sketch.openClass(1);
        sketch.openClass(2);
        sketch.source(first, 0, RouteSketch.to(0));
        sketch.source(2 * second, 0, RouteSketch.to(0).becomes(1).probability(0.5));
    }

    private void assertAllAgree(int cut) {
        assertEquals(Set.of(), Oracle.assertAgrees(METHOD, sketch.model(cut)));
    }

    private void assertAllButClassesEmptyAgree(int cut) {
        assertEquals(
                Set.of(
                        new Measure.OfQueue(0, 0, QueueMeasure.EMPTY_PROBABILITY),
                        new Measure.OfQueue(0, 1, QueueMeasure.EMPTY_PROBABILITY)),
                Oracle.assertAgrees(METHOD, sketch.model(cut)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void erlangC(int servers) {
        // With two servers a wait and a service have the same rate.
        arrivals(servers * 1.0);
        queue.servers(servers).rate(2);
        Oracle.measureTimes(sketch, 0, ALL);
        Oracle.measureTimes(sketch, MeasureSpec.Time.NETWORK, ALL);
        sketch.measure(new MeasureSpec.Share(new MeasureSpec.Time(0, ALL, false), 0.05));
        sketch.measure(new MeasureSpec.TimeAverage(new LengthFunction(List.of(0), lengths -> Math.sqrt(lengths[0]))));
        assertAllAgree(45);
    }

    @Test
    void erlangAUnderOverload() {
        arrivals(5);
        queue.servers(3).rate(1).patience(sketch.exponential(1.5));
        Oracle.measureTimes(sketch, 0, ALL);
        assertAllAgree(40);
    }

    @Test
    void waitingRoomWithClassesAndPatience() {
        arrivals(2, 1);
        queue.servers(2).capacity(5).rate(1).patience(sketch.exponential(2));
        Oracle.measureTimes(sketch, 0, 1);
        Oracle.measureTimes(sketch, MeasureSpec.Time.NETWORK, 0);
        assertAllAgree(NO_CUT);
    }

    @Test
    void patienceBesideARateByLength() {
        arrivals(3);
        queue.servers(2).order(Order.LAST_COME).patience(sketch.exponential(1));
        queue.rate(Oracle.ownRate(0, length -> 1 + 2.0 / (1 + length)));
        assertAllAgree(25);
    }

    @Test
    void erlangBWithAnyLawAndBreakdowns() {
        arrivals(1, 0.7);
        queue.servers(2).capacity(2).order(Order.PREEMPTIVE);
        queue.times(sketch.law(Phases.erlang(1, 2)), sketch.law(Phases.hyperexponential(0.2, 5, 0.5)));
        queue.breakdowns(sketch.exponential(3), sketch.law(Phases.erlang(1, 2)));
        assertAllAgree(NO_CUT);
    }

    @Test
    void sharingWithinACapacity() {
        arrivals(1, 0.7);
        queue.servers(2).capacity(4).order(Order.SHARED);
        queue.times(sketch.law(Phases.coxian(1, 0.3, 2)), sketch.exponential(0.4));
        assertAllAgree(NO_CUT);
    }

    @Test
    void queuesSideBySideOfWhichOneHasNoRoomAndOneNoCustomers() {
        sketch.source(3, 0, RouteSketch.to(0, 1, 2).choose(Choice.RANDOM));
        queue.capacity(3).rate(1);
        sketch.queue().capacity(0).rate(1);
        sketch.queue().capacity(2).rate(2);
        sketch.queue().rate(1);
        sketch.measure(new MeasureSpec.TimeAverage(
                new LengthFunction(List.of(0, 2, 3), lengths -> lengths[0] * lengths[2] + lengths[3])));
        assertAllAgree(NO_CUT);
    }

    @ParameterizedTest
    @EnumSource(names = {"FIRST_COME", "LAST_COME", "RANDOM"})
    void pollaczekAndKhinchine(Order order) {
        arrivals(0.5);
        queue.order(order).times(sketch.law(Phases.hyperexponential(0.2, 2.5, 0.5)));
        assertAllAgree(80);
    }

    @Test
    void breakdowns() {
        arrivals(0.4);
        queue.times(sketch.law(Phases.erlang(1, 2)));
        queue.breakdowns(sketch.exponential(4), sketch.law(Phases.coxian(0.5, 0.3, 2)));
        assertAllAgree(70);
    }

    @ParameterizedTest
    @EnumSource(names = {"PRIORITY", "PREEMPTIVE"})
    void priorities(Order order) {
        arrivals(0.15, 0.1);
        queue.order(order).times(sketch.law(Phases.erlang(1, 2)), sketch.law(Phases.coxian(0.5, 0.5, 1.5)));
        assertAllButClassesEmptyAgree(17);
    }

    @Test
    void prioritiesWithBreakdowns() {
        arrivals(0.1, 0.1);
        queue.order(Order.PRIORITY).times(sketch.exponential(1), sketch.exponential(0.5));
        queue.breakdowns(sketch.exponential(2), sketch.exponential(0.5));
        assertAllButClassesEmptyAgree(15);
    }

    @Test
    void classesOfUnlikeTimesInOneLine() {
        arrivals(0.03, 0.02);
        queue.times(sketch.exponential(1), sketch.exponential(2));
        assertAllButClassesEmptyAgree(8);
    }

    @ParameterizedTest
    @CsvSource({"PRIORITY, 3", "PRIORITY, 1", "PREEMPTIVE, 1"})
    void prioritiesAtOneRate(Order order, int servers) {
        arrivals(0.15 * servers, 0.1 * servers);
        queue.order(order).servers(servers).rate(1);
        Oracle.measureTimes(sketch, 0, 0);
        assertAllButClassesEmptyAgree(16);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 6})
    void renewalArrivals(int servers) {
        for (Phases interval : List.of(Phases.erlang(1, 3), Phases.hyperexponential(0.2, 3, 0.5))) {
            Sketch renewal = new Sketch();
            renewal.source(new SourceSpec.Renewal(renewal.law(interval)), 0, RouteSketch.to(0));
            renewal.queue().servers(servers).rate(2.0 / servers);
            Oracle.measureTimes(renewal, 0, ALL);
            assertEquals(
                    servers == 1 ? Set.of() : Set.of(new Measure.OfQueue(0, QueueMeasure.EMPTY_PROBABILITY)),
                    Oracle.assertAgrees(METHOD, renewal.model(60)));
        }
    }

    @Test
    void namesWhatAMeanValueFormulaLacks() {
        arrivals(0.5);
        queue.times(Laws.fixed(1));
        sketch.measure(new MeasureSpec.Share(new MeasureSpec.Time(0, ALL, true), 1));
        sketch.measure(Oracle.hasLength(0, 2));
        ExactValues values = Oracle.solve(METHOD, sketch.network());
        assertEquals(0.5, Oracle.valueOf(values, 0, QueueMeasure.WAITING_TIME), 1e-15);
        assertTrue(values.whyMissing(new Measure.OfReward(0)).orElseThrow().contains("not all exponential"));
        assertTrue(values.whyMissing(new Measure.OfReward(1)).orElseThrow().contains("law of the length"));
        assertEquals(0, values.distribution(0).length);
    }

    @Test
    void refusesAFullLoad() {
        arrivals(1);
        queue.times(Laws.fixed(1));
        assertThrows(UnsuitableModelException.class, () -> Oracle.solve(METHOD, sketch.network()));
        queue.rate(1);
        assertThrows(UnsuitableModelException.class, () -> Oracle.solve(METHOD, sketch.network()));
    }

    private static void assertDeclines(String feature, BiConsumer<Sketch, QueueSketch> change) {
        SingleQueueTest near = new SingleQueueTest();
        near.arrivals(0.1, 0.1);
        near.queue.times(Laws.fixed(1));
        change.accept(near.sketch, near.queue);
        Oracle.assertDeclines(METHOD, near.sketch, feature);
    }

    @Test
    void declinesNearMisses() {
        Law exponential = Laws.exponential(1);
        Law fixed = Laws.fixed(1);
        assertDeclines("several servers", (all, one) -> one.servers(2));
        assertDeclines("several servers", (all, one) -> one.servers(2).times(exponential, Laws.exponential(2)));
        assertDeclines("displaces", (all, one) -> one.servers(2).rate(1).order(Order.PREEMPTIVE));
        assertDeclines("displaces", (all, one) -> one.order(Order.PREEMPTIVE).breakdowns(exponential, fixed));
        assertDeclines("capacity", (all, one) -> one.capacity(2));
        assertDeclines("capacity", (all, one) -> one.capacity(2).rate(1).order(Order.PRIORITY));
        assertDeclines("give up", (all, one) -> one.patience(exponential));
        assertDeclines("not exponential", (all, one) -> one.rate(1).patience(fixed));
        assertDeclines(
                "by class", (all, one) -> one.rate(1).patience(List.of(Optional.of(exponential), Optional.empty())));
        assertDeclines("shortest job", (all, one) -> one.order(Order.SHORTEST_JOB));
        assertDeclines("shortest job", (all, one) -> one.rate(1).order(Order.SHORTEST_JOB));
        assertDeclines("weights", (all, one) -> one.order(Order.SHARED).weights(1.0, 2.0));
        assertDeclines("fails after", (all, one) -> one.breakdowns(fixed, exponential));
        assertDeclines(
                "sends customers on", (all, one) -> one.routes(RouteSketch.to(0).probability(0.1)));
        assertDeclines(
                "several sources", (all, one) -> all.source(new SourceSpec.Renewal(fixed), 0, RouteSketch.to(0)));
        assertDeclines("overflows", (all, one) -> {
            all.queue().capacity(1).rate(1);
            all.source(1, 0, RouteSketch.to(1, 0));
        });
        assertDeclines("splits", (all, one) -> {
            all.queue().rate(9);
            all.source(new SourceSpec.Renewal(fixed), 0, RouteSketch.to(1).probability(0.5));
        });
        assertDeclines("neither Poisson", (all, one) -> {
            all.queue().times(Laws.fixed(0.5));
            all.source(new SourceSpec.Renewal(fixed), 0, RouteSketch.to(1));
        });
    }
}
