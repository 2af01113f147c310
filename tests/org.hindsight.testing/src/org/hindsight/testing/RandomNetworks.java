package org.hindsight.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;

/** Seeded small networks that use every kind of queue and route. */
public final class RandomNetworks {
    private final SplittableRandom random;
    private final int[] capacities;

    private RandomNetworks(SplittableRandom random) {
        this.random = random;
        this.capacities = new int[1 + random.nextInt(4)];
        int largest = capacities.length < 3 ? 6 : capacities.length == 3 ? 4 : 2;
        Arrays.setAll(capacities, queue -> random.nextInt(15) == 0 ? 0 : 1 + random.nextInt(largest));
    }

    /**
     * A network of one to four queues and at most 125 states. Every queue lets some customers out, so it has a single
     * steady state and cannot deadlock.
     */
    public static QueueingNetwork of(long seed) {
        return new RandomNetworks(new SplittableRandom(seed)).network();
    }

    private QueueingNetwork network() {
        List<Station> stations =
                IntStream.range(0, capacities.length).mapToObj(this::station).toList();
        List<Arrivals> sources = new ArrayList<>();
        for (int source = 1 + random.nextInt(2); source > 0; source--) {
            double entering = random.nextInt(4) == 0 ? 0.8 : 1;
            sources.add(new Arrivals("s" + source, rate(), routes(1 + random.nextInt(2), entering, false)));
        }
        return new QueueingNetwork(stations, sources);
    }

    private Station station(int queue) {
        List<Routing> routes = routes(random.nextInt(3), random.nextDouble(0.3, 0.9), true);
        if (random.nextInt(4) == 0) {
            return Station.loadDependent("q" + queue, capacities[queue], risingTable(rate()), routes);
        }
        int servers = random.nextBoolean() ? 1 : 2 + random.nextInt(3);
        return Station.withServers("q" + queue, capacities[queue], servers, rate() / Math.sqrt(servers), routes);
    }

    private List<Routing> routes(int count, double totalProbability, boolean mayBlock) {
        double[] weights = random.doubles(count, 0.2, 1).toArray();
        double sum = Arrays.stream(weights).sum();
        List<Routing> routes = new ArrayList<>();
        for (double weight : weights) {
            Routing route = route().withProbability(totalProbability * (weight / sum));
            routes.add(mayBlock && random.nextInt(3) == 0 ? route.blocking() : route);
        }
        return routes;
    }

    private Routing route() {
        List<Integer> destinations = random.ints(0, capacities.length)
                .distinct()
                .limit(1 + random.nextInt(Math.min(3, capacities.length)))
                .boxed()
                .toList();
        return switch (random.nextInt(3)) {
            case 0 -> Routing.first(destinations);
            case 1 -> Routing.shortest(destinations);
            default ->
                Routing.byIndex(
                        destinations,
                        destinations.stream()
                                .map(queue -> risingTable(random.nextInt(3)))
                                .toList());
        };
    }

    /** Whole steps, some of them zero, so that index tables tie. */
    private List<Double> risingTable(double first) {
        List<Double> table = new ArrayList<>(List.of(first));
        for (int more = random.nextInt(4); more > 0; more--) {
            table.add(table.get(table.size() - 1) + random.nextInt(2));
        }
        return table;
    }

    private double rate() {
        return Math.exp(random.nextDouble(-1, 1));
    }
}
