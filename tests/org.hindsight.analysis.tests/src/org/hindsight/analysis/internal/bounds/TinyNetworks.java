package org.hindsight.analysis.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;

/** Seeded networks, small enough for the chain of pairs, that often meet the bounds' assumptions and often only just. */
final class TinyNetworks {
    private final SplittableRandom random;
    private final int size;
    private final double spread;
    private final boolean acyclic;
    private final double blocking;
    private final boolean plain;

    private TinyNetworks(long seed) {
        random = new SplittableRandom(seed);
        size = 1 + random.nextInt(4);
        spread = pick(0.3, 1, 3, 9);
        acyclic = random.nextInt(3) == 0;
        blocking = pick(0, 0, 0.5, 1);
        plain = random.nextInt(5) > 0;
    }

    static QueueingNetwork of(long seed) {
        return new TinyNetworks(seed).network();
    }

    private QueueingNetwork network() {
        double load = pick(1e-6, 0.01, 0.3, 1, 1, 3, 100, 1e6);
        if (random.nextInt(15) == 0) {
            return Networks.tandem(load * rate(), 1, 1, 1 + random.nextInt(4));
        }
        List<Station> stations =
                IntStream.range(0, size).mapToObj(this::station).toList();
        List<Arrivals> sources = IntStream.range(0, random.nextInt(size + 3))
                .mapToObj(at -> new Arrivals("s" + at, load * rate(), List.of(route(0).withProbability(pick(1, 0.5)))))
                .toList();
        QueueingNetwork network = new QueueingNetwork(stations, sources);
        for (int round = random.nextBoolean() ? 12 : 0; round > 0; round--) {
            network = fasterThanFeeders(
                    network, new SplittableRandom(size + sources.size() + (long) load + (long) spread));
        }
        return network;
    }

    /** One step towards hyper-stability, with margins that are the same in every round. */
    private static QueueingNetwork fasterThanFeeders(QueueingNetwork network, SplittableRandom margins) {
        double[] inflow = new double[network.size()];
        network.sources().forEach(source -> source.routes()
                .forEach(route -> inflow[route.destinations().get(0)] += source.rate() * route.probability()));
        network.stations().forEach(station -> station.routes()
                .forEach(route -> inflow[route.destinations().get(0)] += station.peakRate() * route.probability()));
        List<Station> stations = new ArrayList<>();
        for (Station old : network.stations()) {
            double least = inflow[stations.size()] * (1 + Math.exp(margins.nextDouble(-5, 1)));
            stations.add(
                    old.peakRate() >= least
                            ? old
                            : Station.withServers(old.name(), old.capacity(), old.servers(), least, old.routes()));
        }
        return new QueueingNetwork(stations, network.sources());
    }

    private Station station(int queue) {
        int capacity =
                random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(new int[] {12, 4, 2, queue == 0 ? 2 : 1}[size - 1]);
        int count = random.nextInt(3);
        double routed = pick(0.1, 0.3, 0.5, 0.9, 0.999, 1);
        List<Routing> routes = new ArrayList<>();
        for (int at = 0; at < count; at++) {
            Routing route = route(acyclic ? queue : 0).withProbability(routed / count);
            routes.add(random.nextDouble() < blocking ? route.blocking() : route);
        }
        if (!plain && random.nextInt(3) == 0) {
            double first = pick(0, 1) * rate();
            return Station.loadDependent("q" + queue, capacity, List.of(first, first + rate()), routes);
        }
        return Station.withServers(
                "q" + queue, capacity, plain ? 1 : 1 + random.nextInt(4), random.nextInt(40) == 0 ? 0 : rate(), routes);
    }

    private Routing route(int lowest) {
        List<Integer> listed = random.ints(plain ? 1 : 1 + random.nextInt(2), lowest, size)
                .distinct()
                .boxed()
                .toList();
        return random.nextBoolean() ? Routing.first(listed) : Routing.shortest(listed);
    }

    private double rate() {
        return Math.exp(random.nextDouble(-spread, spread));
    }

    private double pick(double... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
