package org.hindsight.analysis.internal.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundCalculator;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.engine.network.QueueingNetwork;

/** Runs all the built-in calculators and looks up their results. */
final class Calculators {
    private static final List<BoundCalculator> IN_ORDER = List.of(
            new SingleQueueBounds(),
            new AcyclicBounds(),
            new ConjecturedBounds(),
            new ExtraCustomerBounds(),
            new HyperstableBounds(),
            new SkippingBounds(),
            new LossBounds(),
            new MixingBounds());

    private Calculators() {}

    static BoundContext run(QueueingNetwork network, double epsilon) {
        BoundContext context = BoundContext.of(network, epsilon);
        for (BoundCalculator calculator : IN_ORDER) {
            context = context.with(calculator.bounds(context));
        }
        return context;
    }

    static Bound bound(QueueingNetwork network, String id) {
        return bound(network, id, 0);
    }

    static Bound bound(QueueingNetwork network, String id, int queue) {
        return run(network, 0.25).bounds().stream()
                .filter(bound ->
                        bound.formula().id().equals(id) && bound.queue().orElse(queue) == queue)
                .findFirst()
                .orElseThrow();
    }

    static double value(QueueingNetwork network, String id) {
        return value(network, id, 0);
    }

    static double value(QueueingNetwork network, String id, int queue) {
        Bound bound = bound(network, id, queue);
        return bound.value()
                .orElseThrow(() -> new AssertionError(id + " " + bound.reason().orElseThrow()));
    }

    static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * expected);
    }
}
