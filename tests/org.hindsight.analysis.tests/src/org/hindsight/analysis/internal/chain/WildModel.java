package org.hindsight.analysis.internal.chain;

import java.util.List;
import java.util.SplittableRandom;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.EventSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.hindsight.testing.customers.Phases;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;

/**
 * A seeded random open network with what the oracle lacks: several servers that age, breakdowns beside blocking and
 * displacement, forks within forks, joins that wait for room, and events that move customers. It may be large, or deadlock.
 */
final class WildModel {
    private static final List<QueueSpec.Order> ORDERS = List.of(
            QueueSpec.Order.FIRST_COME,
            QueueSpec.Order.LAST_COME,
            QueueSpec.Order.RANDOM,
            QueueSpec.Order.PRIORITY,
            QueueSpec.Order.PREEMPTIVE,
            QueueSpec.Order.PREEMPTIVE);

    private final Sketch sketch = new Sketch();
    private final SplittableRandom random;

    private WildModel(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Consecutive numbers have each shape in turn. */
    static CustomerNetwork of(int number) {
        int shape = number % 4;
        WildModel model = new WildModel(number);
        if (shape < 2) {
            model.sketch.openClass(2);
            model.sketch.openClass(1 + model.random.nextInt(2));
        }
        switch (shape) {
            case 0 -> model.ageingServers();
            case 1 -> model.regions();
            case 2 -> model.nestedForks();
            default -> model.events();
        }
        return model.sketch.network();
    }

    private void ageingServers() {
        sketch.source(near(0.7), 0, RouteSketch.to(0));
        sketch.source(near(0.5), 1, RouteSketch.to(0, 1).choose(choice()));
        sketch.queue()
                .capacity(3)
                .servers(2)
                .order(anyOf(ORDERS))
                .times(law(1), sketch.exponential(near(1)))
                .breakdowns(sketch.law(Phases.erlang(near(2), 2)), law(1))
                .routes(RouteSketch.to(1).probability(0.7).becomes(0).ifFull(ifFull()));
        sketch.queue().capacity(1).rate(near(1));
    }

    private void regions() {
        sketch.source(new SourceSpec.Renewal(law(5)), 0, RouteSketch.to(0, 1).choose(choice()));
        sketch.source(new SourceSpec.Unlimited(), 1, RouteSketch.to(2));
        sketch.queue()
                .capacity(2)
                .order(anyOf(ORDERS))
                .times(law(0.5), law(0.5))
                .patience(law(1))
                .routes(RouteSketch.to(1).probability(0.5).ifFull(ifFull()));
        sketch.queue()
                .capacity(2)
                .servers(1 + random.nextInt(2))
                .order(anyOf(ORDERS))
                .rate(near(2));
        sketch.queue()
                .capacity(1)
                .rate(near(0.5))
                .routes(RouteSketch.to(1, 0).choose(choice()).ifFull(ifFull()));
        sketch.region(List.of(0, 1), 3, List.of(CustomerNetwork.UNLIMITED, 1 + random.nextInt(2)), false);
    }

    private void nestedForks() {
        sketch.source(near(0.6), 0, RouteSketch.to(0, 1).choose(RouteSpec.Choice.ALL));
        sketch.queue()
                .capacity(2)
                .order(anyOf(ORDERS))
                .rate(near(1))
                .patience(sketch.exponential(3))
                .routes(RouteSketch.toJoin(0).probability(0.9));
        sketch.queue()
                .capacity(1)
                .rate(near(2))
                .routes(RouteSketch.to(2, 3).choose(RouteSpec.Choice.ALL).ifFull(ifFull()));
        sketch.queue().capacity(2).servers(1 + random.nextInt(2)).rate(near(1)).routes(RouteSketch.toJoin(1));
        sketch.queue().capacity(1).times(law(0.7)).routes(RouteSketch.toJoin(1));
        sketch.queue().capacity(1).rate(near(4));
        sketch.join(
                random.nextInt(2),
                RouteSketch.to(4).ifFull(anyOf(List.of(RouteSpec.IfFull.LOSE, RouteSpec.IfFull.WAIT))));
        sketch.join(random.nextInt(2), RouteSketch.toJoin(0));
    }

    private void events() {
        sketch.source(new SourceSpec.Renewal(law(1)), 0, RouteSketch.to(0));
        sketch.queue()
                .capacity(6)
                .servers(2)
                .order(anyOf(ORDERS.subList(0, 2)))
                .rate(near(0.3))
                .patience(law(4))
                .routes(RouteSketch.to(1).probability(0.5).ifFull(RouteSpec.IfFull.BLOCK));
        sketch.queue().capacity(3).servers(2).times(law(1.5)).breakdowns(law(3), law(1));
        sketch.event(new EventSpec("a pair moves", near(0.5), List.of(0, 1), (lengths, account) -> {
            if (lengths[0] >= 2) {
                int fitting = Math.min(2, 3 - lengths[1]);
                lengths[0] -= 2;
                lengths[1] += fitting;
                account.departed(0, 2);
                account.lost(2 - fitting);
            }
        }));
    }

    private Law law(double roughMean) {
        double mean = near(roughMean);
        return sketch.law(anyOf(List.of(
                Phases.exponential(mean),
                Phases.erlang(mean, 2),
                Phases.hyperexponential(0.3, 2 * mean, mean / 2),
                Phases.coxian(mean / 2, 0.4, mean))));
    }

    private RouteSpec.Choice choice() {
        return anyOf(List.of(
                RouteSpec.Choice.FIRST,
                RouteSpec.Choice.SHORTEST,
                RouteSpec.Choice.ROUND_ROBIN,
                RouteSpec.Choice.RANDOM));
    }

    private RouteSpec.IfFull ifFull() {
        return anyOf(List.of(RouteSpec.IfFull.values()));
    }

    private double near(double value) {
        return value * random.nextDouble(0.7, 1.4);
    }

    private <T> T anyOf(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
