package org.hindsight.analysis.internal.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.hindsight.testing.customers.Phases;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the chain, with its cuts, to formulas at nine digits. */
class ChainFormulasTest {
    private static MeasureSpec.Time waitAt(int queue) {
        return new MeasureSpec.Time(queue, CustomerNetwork.ANY_CLASS, true);
    }

    private static double erlangB(int servers, double load) {
        double loss = 1;
        for (int some = 1; some <= servers; some++) {
            loss = load * loss / (some + load * loss);
        }
        return loss;
    }

    @Test
    void erlangsLossSystemDependsOnTheMeanAlone() {
        Sketch sketch = Solved.fedAt(8);
        sketch.queue().servers(12).capacity(12).times(sketch.law(Phases.hyperexponential(0.2, 3, 0.5)));
        ExactValues values = Solved.fully(sketch);
        Solved.assertClose(erlangB(12, 8), Solved.of(values, 0, QueueMeasure.LOSS_PROBABILITY));
        assertEquals(13 * 14 / 2, values.chain().orElseThrow().states());
        assertEquals(List.of(), values.chain().orElseThrow().cuts());
    }

    @ParameterizedTest
    @CsvSource({"1, 0.99", "1, 0.999", "1, 1e-6", "14, 10", "198, 190", "200, 20", "5000, 4950"})
    void erlangCWithItsShareAndPercentile(int servers, double load) {
        Sketch sketch = Solved.fedAt(load / 3);
        sketch.queue().servers(servers).times(sketch.exponential(3));
        sketch.measure(new MeasureSpec.Share(waitAt(0), 1.0 / 3));
        sketch.measure(new MeasureSpec.Percentile(waitAt(0), 0.99));
        ExactValues values = Solved.fully(sketch);
        double loss = erlangB(servers, load);
        double waits = loss / (1 - load / servers * (1 - loss));
        double decay = (servers - load) / 3;
        Solved.assertClose(waits, Solved.of(values, 0, QueueMeasure.WAIT_PROBABILITY));
        Solved.assertClose(waits / decay, Solved.of(values, 0, QueueMeasure.WAITING_TIME));
        Solved.assertClose(1 - waits * Math.exp(-decay / 3), Solved.own(values, 0));
        Solved.assertClose(Math.max(0, Math.log(waits / 0.01) / decay), Solved.own(values, 1));
        assertEquals(0, Solved.of(values, NetworkMeasure.LOSS_RATE));
        assertEquals(0, Solved.of(values, 0, QueueMeasure.FULL_PROBABILITY));
        ExactValues.Cut cut = values.chain().orElseThrow().cuts().get(0);
        assertEquals("queue 'q0'", cut.place());
        assertEquals(values.distribution(0).length - 1, cut.customers());
        assertTrue(cut.probability() < 1e-10);
    }

    /** By the density of the wait that an arrival is offered (Baccelli and Hebuterne, 1981), which needs no lengths. */
    @ParameterizedTest
    @CsvSource({"10, 9.5, 0.5", "200, 210, 0.3", "1, 3, 20", "3000, 3100, 1"})
    void erlangAWithItsSharesAndPercentile(int servers, double load, double giveUp) {
        Sketch sketch = Solved.fedAt(load);
        sketch.queue().servers(servers).rate(1).patience(sketch.exponential(1 / giveUp));
        sketch.measure(new MeasureSpec.Share(waitAt(0), 0.03));
        sketch.measure(new MeasureSpec.Percentile(waitAt(0), 0.95));
        sketch.measure(new MeasureSpec.Share(
                new MeasureSpec.Time(MeasureSpec.Time.NETWORK, CustomerNetwork.ANY_CLASS, false), 2));
        ExactValues values = Solved.fully(sketch);
        DoubleUnaryOperator offered =
                time -> load * Math.exp(-load * Math.expm1(-giveUp * time) / giveUp - servers * time);
        DoubleUnaryOperator served = time -> offered.applyAsDouble(time) * Math.exp(-giveUp * time);
        double atOnce = 1 / erlangB(servers - 1, load);
        double end = 2 + 40.0 / servers;
        double all = atOnce + integral(offered, end);
        double allServed = atOnce + integral(served, end);
        Solved.assertClose(1 - allServed / all, Solved.of(values, 0, QueueMeasure.ABANDON_PROBABILITY));
        Solved.assertClose((atOnce + integral(served, 0.03)) / all, Solved.own(values, 0));
        Solved.assertClose(0.95, (atOnce + integral(served, Solved.own(values, 1))) / allServed);
        double inTime =
                -atOnce * Math.expm1(-2) + integral(time -> -served.applyAsDouble(time) * Math.expm1(time - 2), 2);
        Solved.assertClose(inTime / all, Solved.own(values, 2));
    }

    /** From 0, by Simpson's rule. */
    private static double integral(DoubleUnaryOperator function, double end) {
        int steps = 200_000;
        return end
                / steps
                / 3
                * IntStream.rangeClosed(0, steps)
                        .mapToDouble(step -> function.applyAsDouble(end * step / steps)
                                * (step % steps == 0 ? 1 : 2 + 2 * (step % 2)))
                        .sum();
    }

    @ParameterizedTest
    @CsvSource({"3, 0.8", "2, 0.99", "50, 0.7"})
    void pollaczekAndKhinchineWithStages(int stages, double load) {
        Sketch sketch = Solved.fedAt(load);
        sketch.queue().times(LawKind.GAMMA.of(1, 1 / Math.sqrt(stages)));
        Solved.assertClose(
                load * (1 + 1.0 / stages) / 2 / (1 - load),
                Solved.of(Solved.fully(sketch), 0, QueueMeasure.WAITING_TIME));
    }

    @Test
    void erlangArrivalsFindAGeometricLength() {
        Sketch sketch = new Sketch();
        sketch.source(new SourceSpec.Renewal(sketch.law(Phases.erlang(1.25, 3))), 0, RouteSketch.to(0));
        sketch.queue().rate(1);
        sketch.measure(new MeasureSpec.Share(waitAt(0), 2));
        sketch.measure(new MeasureSpec.Percentile(new MeasureSpec.Time(0, CustomerNetwork.ANY_CLASS, false), 0.999));
        ExactValues values = Solved.fully(sketch);
        double root = 0;
        for (int step = 0; step < 1000; step++) {
            root = Math.pow(2.4 / (2.4 + 1 - root), 3);
        }
        Solved.assertClose(0.8 / (1 - root), Solved.of(values, 0, QueueMeasure.MEAN_LENGTH));
        Solved.assertClose(1 - root * Math.exp(-2 * (1 - root)), Solved.own(values, 0));
        Solved.assertClose(Math.log(1000) / (1 - root), Solved.own(values, 1));
    }

    @Test
    void cobhamsPrioritiesWithACutForEachLine() {
        Sketch sketch = Solved.fedAt(0.3);
        sketch.openClass(1);
        sketch.openClass(2);
        sketch.source(0.25, 1, RouteSketch.to(0));
        sketch.queue().order(QueueSpec.Order.PRIORITY).times(sketch.law(Phases.erlang(1, 2)), sketch.exponential(2));
        ExactValues values = Solved.fully(sketch);
        double residual = (0.3 * 1.5 + 0.25 * 8) / 2;
        Solved.assertClose(
                residual / 0.7,
                values.value(new Measure.OfQueue(0, 0, QueueMeasure.WAITING_TIME))
                        .estimate());
        Solved.assertClose(
                residual / 0.7 / 0.2,
                values.value(new Measure.OfQueue(0, 1, QueueMeasure.WAITING_TIME))
                        .estimate());
        assertEquals(
                "the line of class 'c1' in queue 'q0'",
                values.chain().orElseThrow().cuts().get(1).place());
    }

    @Test
    void flattoAndHahnsForkAndJoin() {
        Sketch sketch = new Sketch();
        sketch.source(0.6, 0, RouteSketch.to(0, 1).choose(RouteSpec.Choice.ALL));
        sketch.queue().rate(1).routes(RouteSketch.toJoin(0));
        sketch.queue().rate(1).routes(RouteSketch.toJoin(0));
        sketch.join(0);
        Solved.assertClose((12 - 0.6) / 8 / 0.4, Solved.of(Solved.fully(sketch), NetworkMeasure.RESPONSE_TIME));
    }

    @Test
    void aRegionForOneMakesATandemOneServer() {
        Sketch sketch = Solved.fedAt(0.9);
        sketch.queue().rate(2).routes(RouteSketch.to(1));
        sketch.queue().rate(2);
        sketch.region(List.of(0, 1), 1, List.of(CustomerNetwork.UNLIMITED), true);
        ExactValues values = Solved.fully(sketch);
        Solved.assertClose(1 + 0.9 * 0.75 / 0.1, Solved.of(values, NetworkMeasure.RESPONSE_TIME));
        assertEquals(
                "the line outside region 'r0'",
                values.chain().orElseThrow().cuts().get(0).place());
    }

    @Test
    void twoClassesInOneLineAreOneMixedLaw() {
        Sketch sketch = Solved.fedAt(0.5);
        sketch.openClass(1);
        sketch.openClass(2);
        sketch.source(0.2, 1, RouteSketch.to(0));
        sketch.queue().times(sketch.exponential(1), sketch.exponential(2));
        ExactValues values = Solved.fully(sketch);
        double wait = (0.5 * 2 + 0.2 * 8) / 2 / 0.1;
        Solved.assertClose(
                wait + 1,
                values.value(new Measure.OfNetwork(0, NetworkMeasure.RESPONSE_TIME))
                        .estimate());
        Solved.assertClose(
                wait + 2,
                values.value(new Measure.OfQueue(0, 1, QueueMeasure.RESPONSE_TIME))
                        .estimate());
    }
}
