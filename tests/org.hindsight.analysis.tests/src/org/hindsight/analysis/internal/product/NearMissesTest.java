package org.hindsight.analysis.internal.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hindsight.analysis.internal.closedform.Oracle;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.Laws;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.EventSpec;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.QueueSpec.Order;
import org.hindsight.simulator.internal.network.RouteSpec.Choice;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.hindsight.testing.customers.QueueSketch;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.junit.jupiter.api.Test;

/** One change at a time to a mixed network that has a product form. */
class NearMissesTest {
    private static final ExactMethod METHOD = new ProductFormMethod();
    private static final Law FIXED = Laws.fixed(1);

    private final Sketch sketch = new Sketch();
    private final QueueSketch desk = sketch.queue().times(sketch.exponential(1));
    private final QueueSketch rest =
            sketch.queue().servers(CustomerNetwork.UNLIMITED).times(sketch.exponential(2));

    NearMissesTest() {
        sketch.closedClass(1, 3, 1);
        sketch.openClass(2);
        sketch.source(0.3, 1, RouteSketch.to(0));
        desk.routes(RouteSketch.to(1).forClass(0));
        rest.routes(RouteSketch.to(0));
    }

    private static void assertDeclines(String feature, Consumer<NearMissesTest> change) {
        NearMissesTest near = new NearMissesTest();
        assertEquals(Optional.empty(), METHOD.objectionTo(near.sketch.network()));
        change.accept(near);
        Oracle.assertDeclines(METHOD, near.sketch, feature);
    }

    @Test
    void declinesServicesWithoutAProductForm() {
        assertDeclines("differ by class", near -> near.desk.times(Laws.exponential(1), Laws.exponential(1.000001)));
        assertDeclines("not exponential", near -> near.desk.servers(50).times(FIXED));
        assertDeclines("weights", near -> near.desk.order(Order.SHARED).weights(1.0, 2.0));
        assertDeclines("priority", near -> near.desk.order(Order.PRIORITY));
        assertDeclines("priority", near -> near.desk.order(Order.PREEMPTIVE));
        assertDeclines("shortest job", near -> near.desk.order(Order.SHORTEST_JOB));
        assertDeclines("give up", near -> near.desk.patience(List.of(Optional.empty(), Optional.of(FIXED))));
        assertDeclines("breaks down", near -> near.desk.breakdowns(Laws.exponential(9), Laws.exponential(1)));
        assertDeclines("fails after", near -> near.rest.servers(3).breakdowns(FIXED, FIXED));
        assertDeclines("not exponential", near -> near.rest.servers(2).times(FIXED));
        assertDeclines("another queue", near -> near.desk.rate(Oracle.ownRate(1, length -> 1.0 + length)));
        assertDeclines("never stops", near -> near.desk.rate(Oracle.ownRate(0, length -> 1.0 + length)));
        assertDeclines("bounded", near -> near.desk.rate(new LengthFunction(List.of(0), lengths -> 1.0 + lengths[0])));
        assertDeclines("keep in step", near -> {
            near.desk.order(Order.SHARED).times(FIXED);
            near.rest.times(FIXED);
        });
    }

    @Test
    void declinesLimitsThatCanBeReached() {
        int unlimited = CustomerNetwork.UNLIMITED;
        assertDeclines("capacity", near -> near.desk.capacity(1000));
        assertDeclines("capacity", near -> near.rest.capacity(2));
        assertDeclines("region", near -> near.sketch.region(List.of(0), 1000, List.of(unlimited, unlimited), true));
        assertDeclines("region", near -> near.sketch.region(List.of(0), unlimited, List.of(2, unlimited), true));
    }

    @Test
    void declinesArrivalsAndRoutesThatAreNotPlain() {
        RouteSketch toEither = RouteSketch.to(0, 1);
        assertDeclines("intervals", near -> near.sketch.source(new SourceSpec.Renewal(FIXED), 1, RouteSketch.to(0)));
        assertDeclines("unlimited", near -> near.sketch.source(new SourceSpec.Unlimited(), 1, RouteSketch.to(0)));
        LengthFunction falling = Oracle.ownRate(0, length -> 0.1 / (1 + length));
        assertDeclines("lengths", near -> near.sketch.source(new SourceSpec.Poisson(falling), 1, RouteSketch.to(0)));
        assertDeclines(
                "lengths",
                near -> near.desk.routes(RouteSketch.to(0).forClass(1).probability(falling)));
        assertDeclines("in turn", near -> near.sketch.source(0.1, 1, toEither.choose(Choice.ROUND_ROBIN)));
        assertDeclines("lengths", near -> near.sketch.source(0.1, 1, toEither.choose(Choice.SHORTEST)));
        assertDeclines("forks", near -> near.sketch.source(0.1, 1, toEither.choose(Choice.ALL)));
        assertDeclines("never leave", near -> near.desk.routes(RouteSketch.to(0).forClass(1)));
        assertDeclines(
                "events", near -> near.sketch.event(new EventSpec("e", 1, List.of(0), (lengths, account) -> {})));
    }

    @Test
    void takesRulesThatNeverComeIntoPlay() {
        int unlimited = CustomerNetwork.UNLIMITED;
        desk.order(Order.SHARED).servers(2).times(sketch.exponential(1), sketch.exponential(1.5));
        rest.capacity(3).servers(3).order(Order.PRIORITY).patience(sketch.exponential(1));
        rest.breakdowns(sketch.exponential(2), sketch.exponential(1));
        sketch.region(List.of(0, 1), unlimited, List.of(3, unlimited), false);
        assertEquals(Set.of(), Oracle.assertAgrees(METHOD, sketch.model(22)));
    }

    @Test
    void refusesAnOpenLoadThatFillsAMixedQueue() {
        sketch.source(0.7, 1, RouteSketch.to(0));
        assertThrows(UnsuitableModelException.class, () -> Oracle.solve(METHOD, sketch.network()));
    }

    @Test
    void leavesARateOfZeroToOtherMethods() {
        rest.rate(Oracle.ownRate(1, length -> Math.max(0, length - 1)));
        assertThrows(LimitException.class, () -> Oracle.solve(METHOD, sketch.network()));
    }
}
