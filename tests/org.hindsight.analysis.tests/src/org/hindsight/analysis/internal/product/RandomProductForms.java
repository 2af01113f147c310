package org.hindsight.analysis.internal.product;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.closedform.Oracle;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec.Order;
import org.hindsight.simulator.internal.network.RouteSpec.Choice;
import org.hindsight.testing.customers.Phases;
import org.hindsight.testing.customers.QueueSketch;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.hindsight.testing.customers.SmallModel;

/** Seeded random networks that have a product form, small enough for a chain. */
final class RandomProductForms {
    private static final List<Order> BLIND_ORDERS =
            List.of(Order.FIRST_COME, Order.FIRST_COME, Order.LAST_COME, Order.RANDOM, Order.PREEMPTIVE);

    private final SplittableRandom random;
    private final Sketch sketch = new Sketch();
    private final int queues;
    private final List<QueueSketch> stations = new ArrayList<>();
    private int classes;
    private int population;

    private RandomProductForms(long seed, boolean isOpen) {
        random = new SplittableRandom(seed);
        queues = isOpen ? 2 : 2 + random.nextInt(2);
        for (int queue = 0; queue < queues; queue++) {
            stations.add(sketch.queue());
        }
    }

    static SmallModel of(long seed, int closedChains, boolean isOpen) {
        RandomProductForms draft = new RandomProductForms(seed, isOpen);
        for (int chain = 0; chain < closedChains; chain++) {
            draft.addClosedChain(isOpen || closedChains > 1 ? 2 : 4, !isOpen && chain == 0);
        }
        if (isOpen) {
            draft.addOpenChain(closedChains == 0);
        }
        for (int queue = 0; queue < draft.queues; queue++) {
            draft.equip(queue, isOpen);
        }
        draft.addMeasures();
        return draft.sketch.model(isOpen ? draft.population + 4 : CustomerNetwork.UNLIMITED);
    }

    private void addClosedChain(int most, boolean maySwitch) {
        int own = classes++;
        int customers = 1 + random.nextInt(most);
        population += customers;
        sketch.closedClass(1, customers, random.nextInt(queues));
        int other = maySwitch && random.nextBoolean() ? classes++ : own;
        if (other != own) {
            sketch.openClass(1);
        }
        for (int queue = 0; queue < queues; queue++) {
            for (int whose : other == own ? new int[] {own} : new int[] {own, other}) {
                double onward = random.nextDouble(0.3, 0.9);
                stations.get(queue)
                        .routes(
                                RouteSketch.to((queue + 1) % queues)
                                        .forClass(whose)
                                        .becomes(own)
                                        .probability(onward),
                                anywhere().forClass(whose).becomes(other).probability(1 - onward));
            }
        }
    }

    private void addOpenChain(boolean maySwitch) {
        int own = classes++;
        sketch.openClass(1);
        int other = maySwitch ? classes++ : own;
        if (maySwitch) {
            sketch.openClass(1);
            sketch.source(0.001, own, anywhere().becomes(other).probability(0.7));
        }
        sketch.source(maySwitch ? 0.003 : 0.002, own, anywhere());
        for (QueueSketch station : stations) {
            station.routes(anywhere().forClass(own).becomes(other).probability(random.nextDouble(0.4)));
        }
    }

    private RouteSketch anywhere() {
        return RouteSketch.to(random.nextInt(queues), random.nextInt(queues))
                .choose(random.nextBoolean() ? Choice.RANDOM : Choice.FIRST);
    }

    private void equip(int queue, boolean isOpen) {
        QueueSketch station = stations.get(queue).servers(1 + random.nextInt(2));
        double rate = random.nextDouble(1, 3);
        double slope = random.nextDouble(-0.2, 0.5);
        switch (random.nextInt(5)) {
            case 0 -> station.order(Order.SHARED).times(laws());
            case 1 ->
                station.servers(isOpen || random.nextBoolean() ? CustomerNetwork.UNLIMITED : population)
                        .times(laws());
            case 2 ->
                station.order(random.nextBoolean() ? Order.SHARED : Order.FIRST_COME)
                        .rate(Oracle.ownRate(queue, length -> rate * (1 + slope * Math.min(length, 3))));
            default ->
                station.order(BLIND_ORDERS.get(random.nextInt(BLIND_ORDERS.size())))
                        .rate(rate);
        }
        if (!isOpen && random.nextBoolean()) {
            station.capacity(population);
        }
    }

    private Law[] laws() {
        Law[] laws = new Law[classes];
        int withPhases = random.nextInt(classes);
        for (int whose = 0; whose < classes; whose++) {
            double mean = random.nextDouble(0.2, 1);
            laws[whose] = sketch.law(
                    switch (whose == withPhases ? random.nextInt(3) : 3) {
                        case 0 -> Phases.erlang(mean, 2);
                        case 1 -> Phases.hyperexponential(0.3, 2 * mean, mean / 2);
                        case 2 -> Phases.coxian(mean / 2, 0.4, mean);
                        default -> Phases.exponential(mean);
                    });
        }
        return laws;
    }

    private void addMeasures() {
        Oracle.measureTimes(sketch, random.nextInt(queues), random.nextInt(-1, classes));
        sketch.measure(new MeasureSpec.TimeAverage(
                new LengthFunction(List.of(1, 0), lengths -> Math.max(lengths[0], 2 * lengths[1]))));
        sketch.measure(new MeasureSpec.TimeAverage(new LengthFunction(
                IntStream.range(0, queues).boxed().toList(), lengths -> lengths[0] * (1 + lengths[queues - 1]))));
    }
}
