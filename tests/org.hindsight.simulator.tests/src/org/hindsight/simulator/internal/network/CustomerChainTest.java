package org.hindsight.simulator.internal.network;

import static org.hindsight.simulator.internal.network.CustomerNetwork.ANY_CLASS;
import static org.hindsight.simulator.internal.network.CustomerNetwork.UNLIMITED;
import static org.hindsight.testing.customers.RouteSketch.to;
import static org.hindsight.testing.customers.RouteSketch.toJoin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.MeasureSpec.Time;
import org.hindsight.simulator.internal.network.QueueSpec.Order;
import org.hindsight.simulator.internal.network.RouteSpec.Choice;
import org.hindsight.simulator.internal.network.RouteSpec.IfFull;
import org.hindsight.testing.customers.CustomerChain;
import org.hindsight.testing.customers.Phases;
import org.hindsight.testing.customers.Sketch;
import org.hindsight.testing.customers.TimeLaw;
import org.hindsight.testing.customers.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the chain, by which the simulator is judged, to closed forms and to the values of tests/cases/real. */
class CustomerChainTest {
    private final Sketch sketch = new Sketch();

    private CustomerChain solve(int cut) {
        CustomerChain chain = new CustomerChain(sketch.model(cut), 20_000);
        assertTrue(chain.massAtCut() < 1e-9, "mass at the cut: " + chain.massAtCut());
        return chain;
    }

    private static void assertNear(double expected, double actual) {
        assertEquals(expected, actual, 1e-7 * expected);
    }

    private static void assertLength(double expected, CustomerChain chain, int queue) {
        assertNear(expected, chain.value(queue, ANY_CLASS, QueueMeasure.MEAN_LENGTH));
    }

    @Test
    void breakdowns() {
        sketch.source(0.6, 0, to(0));
        sketch.queue().rate(1).breakdowns(sketch.exponential(10), sketch.exponential(2));
        assertLength(3.08571429, solve(100), 0);
    }

    @Test
    void discouragedArrivals() {
        sketch.source(new SourceSpec.Poisson(Typed.falling(2, 0)), 0, to(0));
        sketch.queue().rate(1);
        CustomerChain chain = solve(30);
        assertEquals(2, chain.value(0, ANY_CLASS, QueueMeasure.MEAN_LENGTH), 1e-12);
        assertEquals(1 - Math.exp(-2), chain.value(ANY_CLASS, NetworkMeasure.THROUGHPUT), 1e-12);
    }

    /** Nelson and Tantawi, at a load that keeps the chain small. */
    @Test
    void forkAndJoin() {
        sketch.source(0.3, 0, to(0, 1).choose(Choice.ALL));
        sketch.queue().rate(1).routes(toJoin(0));
        sketch.queue().rate(1).routes(toJoin(0));
        sketch.join(0);
        assertNear((12 - 0.3) / 8 / 0.7, solve(19).value(ANY_CLASS, NetworkMeasure.RESPONSE_TIME));
    }

    @Test
    void theFirstOfTwoTasksEndsAtTheSumOfTheirRates() {
        sketch.source(1, 0, to(0, 1).choose(Choice.ALL));
        sketch.queue().capacity(1).rate(1).routes(toJoin(0));
        sketch.queue().capacity(1).rate(2).routes(toJoin(0));
        sketch.join(1);
        CustomerChain chain = solve(UNLIMITED);
        assertNear(
                1 - Math.exp(-3),
                chain.lawOf(new Time(Time.NETWORK, ANY_CLASS, false)).share(1));
        assertNear(1 / (1 + 1 + 1 / 2.0 - 1 / 3.0), chain.value(ANY_CLASS, NetworkMeasure.THROUGHPUT));
    }

    @Test
    void impatientCallers() {
        sketch.source(9.5, 0, to(0));
        sketch.queue().servers(10).rate(1).patience(sketch.exponential(2));
        CustomerChain chain = solve(55);
        assertLength(10.3022941, chain, 0);
        assertNear(0.54572226, chain.value(0, ANY_CLASS, QueueMeasure.WAIT_PROBABILITY));
        assertNear(0.084452009, chain.value(0, ANY_CLASS, QueueMeasure.ABANDON_PROBABILITY));
        assertNear(0.168904018, chain.value(0, ANY_CLASS, QueueMeasure.WAITING_TIME));
        assertNear(0.084452009, chain.value(ANY_CLASS, NetworkMeasure.LOSS_PROBABILITY));
        assertNear(1 - 0.084452009, chain.lawOf(new Time(0, ANY_CLASS, true)).share(40));
    }

    /** Half of those let in wait. Their wait ends at the rate 2, and half of the time by a service. */
    @Test
    void aPercentileIsOfThoseWhoAreServed() {
        sketch.source(1, 0, to(0));
        sketch.queue().capacity(2).rate(1).patience(sketch.exponential(1));
        TimeLaw wait = solve(UNLIMITED).lawOf(new Time(0, ANY_CLASS, true));
        assertNear(0.5 + 0.25 * (1 - Math.exp(-2)), wait.share(1));
        assertNear(-Math.log(0.3) / 2, wait.percentile(0.9));
        assertEquals(0, wait.percentile(0.6));
    }

    /** The two response times are independent and exponential, at the rates 3 and 4. */
    @Test
    void latencyOfATandem() {
        sketch.source(1, 0, to(0));
        sketch.queue().rate(4).routes(to(1));
        sketch.queue().rate(5);
        CustomerChain chain = solve(18);
        TimeLaw latency = chain.lawOf(new Time(Time.NETWORK, ANY_CLASS, false));
        double slow = latency.percentile(0.99);
        assertNear(0.01, 4 * Math.exp(-3 * slow) - 3 * Math.exp(-4 * slow));
        assertNear(1 / 3.0 + 1 / 4.0, chain.value(ANY_CLASS, NetworkMeasure.RESPONSE_TIME));
    }

    @Test
    void machineRepair() {
        sketch.closedClass(1, 8, 0);
        sketch.queue().servers(UNLIMITED).rate(0.1).routes(to(1));
        sketch.queue().servers(2).rate(0.25).routes(to(0));
        CustomerChain chain = solve(UNLIMITED);
        assertLength(3.47183661, chain, 1);
        assertNear(0.452816339, chain.value(0, NetworkMeasure.THROUGHPUT));
        assertNear(3.47183661 / 0.452816339, chain.value(0, NetworkMeasure.RESPONSE_TIME));
    }

    /** Cobham: the mean residual work is (0.1 * 1.5 + 0.05 * 3.5) / 2, and the loads are 0.1 and 0.05. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void priorities(boolean preempts) {
        sketch.openClass(1);
        sketch.openClass(2);
        sketch.source(0.1, 0, to(0));
        sketch.source(0.05, 1, to(0));
        sketch.queue()
                .order(preempts ? Order.PREEMPTIVE : Order.PRIORITY)
                .times(sketch.law(Phases.erlang(1, 2)), sketch.law(Phases.hyperexponential(0.75, 0.5, 2.5)));
        CustomerChain chain = solve(18);
        assertNear((preempts ? 0.075 : 0.1625) / 0.9, chain.value(0, 0, QueueMeasure.WAITING_TIME));
        assertNear(0.1625 / 0.9 / 0.85 + (preempts ? 1 / 0.9 - 1 : 0), chain.value(0, 1, QueueMeasure.WAITING_TIME));
    }

    /** Product form, with the loads 0.1 and 0.06. */
    @Test
    void rework() {
        sketch.openClass(1);
        sketch.openClass(1);
        sketch.source(0.1, 0, to(0));
        sketch.queue()
                .order(Order.SHARED)
                .times(sketch.exponential(1), sketch.law(Phases.coxian(1, 0.5, 2)))
                .routes(to(0).forClass(0).becomes(1).probability(0.3));
        assertNear(0.06 / 0.84, solve(13).value(0, 1, QueueMeasure.MEAN_LENGTH));
    }

    /** A turn is taken with room or not, so the second server sees what it would see beside unlimited ones. */
    @Test
    void roundRobin() {
        sketch.source(2.4, 0, to(0, 1, 2).choose(Choice.ROUND_ROBIN));
        sketch.queue().capacity(0).rate(1);
        sketch.queue().rate(1);
        sketch.queue().capacity(0).rate(1);
        assertLength(2.76753828, solve(70), 1);
    }

    @Test
    void erlangArrivals() {
        sketch.source(new SourceSpec.Renewal(sketch.law(Phases.erlang(1.25, 3))), 0, to(0));
        sketch.queue().rate(1);
        assertLength(2.76753828, solve(70), 0);
    }

    @Test
    void saturatedLine() {
        sketch.source(new SourceSpec.Unlimited(), 0, to(0));
        sketch.queue().capacity(1).rate(1).routes(to(1).ifFull(IfFull.WAIT));
        sketch.queue().capacity(3).rate(1.1).routes(to(2).ifFull(IfFull.WAIT));
        sketch.queue().capacity(2).rate(0.9);
        CustomerChain chain = solve(UNLIMITED);
        assertNear(0.694309744, chain.value(ANY_CLASS, NetworkMeasure.THROUGHPUT));
        assertLength(2.24500444, chain, 1);
        assertNear(0.305690256, chain.value(0, ANY_CLASS, QueueMeasure.BLOCKED_SHARE));
    }

    @Test
    void serviceLevel() {
        sketch.source(200 / 60.0, 0, to(0));
        sketch.queue().servers(14).times(sketch.exponential(3));
        CustomerChain chain = solve(80);
        assertNear(0.13059895, chain.value(0, ANY_CLASS, QueueMeasure.WAITING_TIME));
        assertNear(0.888350019, chain.lawOf(new Time(0, ANY_CLASS, true)).share(1 / 3.0));
        assertNear(0.935842684, chain.lawOf(new Time(0, ANY_CLASS, true)).percentile(0.95));
    }

    @Test
    void threadPool() {
        sketch.source(1, 0, to(0));
        sketch.queue().rate(1.2).routes(to(1));
        sketch.queue().rate(1.1);
        sketch.region(List.of(0, 1), 6, List.of(UNLIMITED), false);
        CustomerChain chain = solve(UNLIMITED);
        assertNear(0.185212423, chain.value(ANY_CLASS, NetworkMeasure.LOSS_PROBABILITY));
        assertLength(1.95091098, chain, 1);
    }

    /** A region that lets two in makes M/M/2 of unlimited servers: a third wait, for a time of rate 1. */
    @Test
    void waitingOutsideARegion() {
        sketch.source(1, 0, to(0));
        sketch.queue().servers(UNLIMITED).rate(1);
        sketch.region(List.of(0), 2, List.of(UNLIMITED), true);
        CustomerChain chain = solve(35);
        assertNear(4 / 3.0, chain.value(ANY_CLASS, NetworkMeasure.MEAN_CUSTOMERS));
        assertNear(
                1 - Math.exp(-2) / 3,
                chain.lawOf(new Time(Time.NETWORK, ANY_CLASS, true)).share(2));
    }

    @Test
    void webUsers() {
        sketch.closedClass(1, 20, 0);
        sketch.closedClass(1, 5, 0);
        sketch.queue()
                .servers(UNLIMITED)
                .times(sketch.exponential(10), sketch.exponential(4))
                .routes(to(1));
        sketch.queue()
                .order(Order.SHARED)
                .times(sketch.exponential(0.2), sketch.exponential(0.5))
                .routes(to(2).forClass(0).probability(0.6), to(0).forClass(0).probability(0.4), to(0).forClass(1));
        sketch.queue().rate(10).routes(to(1));
        CustomerChain chain = solve(UNLIMITED);
        assertNear(1.36704579, chain.value(0, 0, QueueMeasure.THROUGHPUT));
        assertNear(0.612278549, chain.value(0, 1, QueueMeasure.THROUGHPUT));
        assertLength(8.62469974, chain, 1);
        assertLength(0.255728146, chain, 2);
    }
}
