package org.hindsight.engine.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.engine.internal.dominating.DominatingNetwork;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.SamplerTrial;

/** Seeded models with patience or unlimited queues, and their exact laws. */
public final class LengthModels {
    /** Whether the long trial is on. */
    public static final boolean WHOLE = Boolean.getBoolean("hindsight.calibration.whole");

    /** An unlimited queue is cut where it is this seldom, which no test has the samples to see. */
    private static final double MASS_AT_CUT = 1e-7;

    private static final int MOST_STATES = 700;

    private final SplittableRandom random;
    private final int queues;

    private LengthModels(SplittableRandom random) {
        this.random = random;
        queues = 1 + random.nextInt(3);
    }

    /** The network, with customers who give up at two queues in three, from far sooner than a service to far later. */
    public static LengthModel impatient(QueueingNetwork network, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        return new LengthModel(
                network,
                Stream.generate(() -> random.nextInt(3) == 0 ? 0 : Math.exp(random.nextDouble(-3, 2)))
                        .limit(network.size())
                        .toList());
    }

    /** Up to three queues of any kind, the first of them unlimited, which a Jackson network bounds and a small chain solves. */
    public static LengthModel unlimited(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        while (true) {
            LengthModel model = new LengthModels(random).draw();
            try {
                DominatingNetwork dominating = new DominatingNetwork(model);
                if (dominating.atLeast(0, 1) > 0.2
                        && Arrays.stream(cuts(model)).asDoubleStream().reduce(1, (all, cut) -> all * (cut + 1))
                                <= MOST_STATES) {
                    return model;
                }
            } catch (UnsuitableModelException unbounded) {
                continue;
            }
        }
    }

    private LengthModel draw() {
        List<Station> stations =
                IntStream.range(0, queues).mapToObj(this::station).toList();
        Arrivals source = new Arrivals("s", rate(), routes(1 + random.nextInt(2), 1, false));
        return new LengthModel(
                new QueueingNetwork(stations, List.of(source)),
                Stream.generate(() -> random.nextInt(3) == 0 ? rate() / 2 : 0)
                        .limit(queues)
                        .toList());
    }

    private Station station(int queue) {
        int capacity = queue == 0 || random.nextInt(3) == 0 ? LengthModel.UNLIMITED : random.nextInt(5);
        List<Routing> routes = routes(random.nextInt(3), random.nextDouble(0.3, 0.9), true);
        double rate = 1.5 * rate();
        return switch (random.nextInt(5)) {
            case 0 -> Station.loadDependent("q" + queue, capacity, List.of(rate / 3, rate / 3, rate, 2 * rate), routes);
            case 1 -> Station.withServers("q" + queue, capacity, LengthModel.UNLIMITED, rate / 2, routes);
            case 2 -> Station.withServers("q" + queue, capacity, 2 + random.nextInt(3), rate / 2, routes);
            default -> Station.withServers("q" + queue, capacity, 1, rate, routes);
        };
    }

    private List<Routing> routes(int count, double total, boolean mayBlock) {
        return Stream.generate(() -> random.ints(0, queues)
                        .distinct()
                        .limit(queues > 1 && random.nextInt(5) == 0 ? 2 : 1)
                        .boxed()
                        .toList())
                .limit(count)
                .map(listed -> random.nextInt(4) == 0 ? Routing.shortest(listed) : Routing.first(listed))
                .map(route -> route.withProbability(total / count))
                .map(route -> mayBlock && random.nextInt(5) == 0 ? route.blocking() : route)
                .toList();
    }

    private double rate() {
        return Math.exp(random.nextDouble(-1, 1));
    }

    /** A source that feeds the first of these queues, with each one's rate of giving up. */
    public static LengthModel fed(double arrivalRate, List<Double> abandonRates, Station... stations) {
        return new LengthModel(
                new QueueingNetwork(List.of(stations), List.of(new Arrivals("s", arrivalRate, List.of(Routing.to(0))))),
                abandonRates);
    }

    public static Station unlimitedQueue(int servers, double rate, Routing... routes) {
        return Station.withServers("unlimited", LengthModel.UNLIMITED, servers, rate, List.of(routes));
    }

    public static EventTable table(LengthModel model) {
        return new EventTable(
                model,
                model.hasUnlimitedQueue()
                        ? new DominatingNetwork(model).capacities()
                        : model.declared().capacities());
    }

    public static Simulation simulate(LengthModel model, Method method, long seed) {
        return new Simulation(table(model), method, seed, Simulation.DEFAULT_HORIZON_LIMIT, Monitor.NONE);
    }

    private static int[] cuts(LengthModel model) {
        int[] cuts = model.declared().capacities();
        DominatingNetwork dominating = model.hasUnlimitedQueue() ? new DominatingNetwork(model) : null;
        Arrays.setAll(
                cuts,
                queue -> model.isUnlimited(queue)
                        ? IntStream.iterate(6, cut -> cut + 1)
                                .filter(cut -> dominating.atLeast(queue, cut) < MASS_AT_CUT)
                                .findFirst()
                                .orElseThrow()
                        : cuts[queue]);
        return cuts;
    }

    /** The model's chain, cut short. The engine says where, and the chain itself must confirm that this is far enough. */
    public static Solved solve(LengthModel model) {
        int[] cuts = cuts(model);
        ExactChain chain = new ExactChain(model.within(cuts), model.abandonRates());
        for (int queue = 0; queue < cuts.length; queue++) {
            assertTrue(!model.isUnlimited(queue) || chain.value(queue, QueueMeasure.FULL_PROBABILITY) < MASS_AT_CUT);
        }
        return new Solved(model, chain, cuts);
    }

    /** A model with its exact law. */
    public record Solved(LengthModel model, ExactChain chain, int[] cuts) {
        public void addTo(SamplerTrial trial, int samples, LongFunction<int[]> sampler) {
            trial.add(chain, samples, index -> {
                int[] state = sampler.apply(index);
                Arrays.setAll(state, queue -> Math.min(state[queue], cuts[queue]));
                return state;
            });
        }

        /** Every measure, without the traces of the cut. */
        public Map<Measure, Double> values() {
            Map<Measure, Double> values = chain.values();
            for (int queue = 0; queue < cuts.length; queue++) {
                if (model.hasUnlimitedServers(queue)) {
                    values.put(new Measure.OfQueue(queue, QueueMeasure.UTILIZATION), Double.NaN);
                    values.put(new Measure.OfQueue(queue, QueueMeasure.BLOCKED_SHARE), Double.NaN);
                }
            }
            return values;
        }
    }
}
