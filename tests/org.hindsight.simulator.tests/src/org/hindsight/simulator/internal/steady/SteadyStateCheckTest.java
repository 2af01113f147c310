package org.hindsight.simulator.internal.steady;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.hindsight.testing.customers.MixedModels;
import org.junit.jupiter.api.Test;

/** The checks against an independent chain, and at the largest size. */
class SteadyStateCheckTest {
    private static final int MOST_QUEUES = 100_000;
    private static final int MODELS = 16;

    private static final Wording PLAIN = new Wording() {
        @Override
        public String quote(String name) {
            return name;
        }

        @Override
        public String number(double value) {
            return Float.toString((float) value);
        }

        @Override
        public String list(List<String> items) {
            return items.size() + " from " + items.get(0);
        }
    };

    private static List<String> errors(CustomerNetwork network) {
        return new SteadyStateCheck(network, List.of(), PLAIN)
                .flaws().stream()
                        .filter(flaw -> flaw.gravity() != Flaw.Gravity.WARNING)
                        .map(Flaw::cause)
                        .toList();
    }

    @Test
    void noModelWhoseChainHasASteadyStateIsRefused() {
        for (int number = 0; number < MODELS; number++) {
            CustomerNetwork network = MixedModels.even(number).network();
            if (network.events().isEmpty()) {
                assertEquals(List.of(), errors(network), "model " + number);
            }
        }
    }

    /** Work that grew with the square of the size would not end. */
    @Test
    void theLargestRingDeadlocksWithItsLastCustomer() {
        List<QueueSpec> ring = queues(1, 1);
        IntFunction<List<String>> withPopulation = population -> errors(new CustomerNetwork(
                List.of(new CustomerClass("x", 1, population, 0)),
                List.of(),
                ring,
                List.of(),
                List.of(),
                List.of(),
                List.of()));
        assertEquals(List.of(), withPopulation.apply(MOST_QUEUES - 1));
        assertTrue(withPopulation.apply(MOST_QUEUES).get(0).contains("deadlock: once all 100000 places"));
    }

    @Test
    void feedbackAroundTheLargestRingOverloadsIt() {
        SourceSpec source = new SourceSpec(
                "in",
                new SourceSpec.Poisson(LengthFunction.constant(0.75)),
                0,
                List.of(route(0, 1, RouteSpec.IfFull.LOSE)));
        List<String> errors = errors(new CustomerNetwork(
                List.of(CustomerClass.ANYONE),
                List.of(source),
                queues(CustomerNetwork.UNLIMITED, 0.5),
                List.of(),
                List.of(),
                List.of(),
                List.of()));
        assertTrue(errors.get(0).contains("q0 is overloaded, with a load of 1.5"), errors.get(0));
    }

    private static List<QueueSpec> queues(int capacity, double back) {
        return IntStream.range(0, MOST_QUEUES)
                .mapToObj(queue -> new QueueSpec(
                        "q" + queue,
                        capacity,
                        1,
                        QueueSpec.Order.FIRST_COME,
                        new QueueSpec.Rate(LengthFunction.constant(1)),
                        List.of(1.0),
                        List.of(Optional.empty()),
                        Optional.empty(),
                        List.of(route(
                                (queue + 1) % MOST_QUEUES, queue + 1 < MOST_QUEUES ? 1 : back, RouteSpec.IfFull.WAIT))))
                .toList();
    }

    private static RouteSpec route(int to, double probability, RouteSpec.IfFull ifFull) {
        return new RouteSpec(
                CustomerNetwork.ANY_CLASS,
                LengthFunction.constant(probability),
                List.of(RouteSpec.Destination.queue(to)),
                RouteSpec.Choice.FIRST,
                List.of(),
                CustomerNetwork.ANY_CLASS,
                ifFull);
    }
}
