package org.hindsight.engine.internal.lanes;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;

/** Seeded networks that fit vector lanes and reach their limits, and a way to choose lanes or not. */
public final class LaneNetworks {
    private final SplittableRandom random;
    private final int queues;
    private final boolean servedChoose;
    private final boolean large;

    private LaneNetworks(long seed) {
        random = new SplittableRandom(seed);
        queues = seed % 8 == 0 ? LaneCodes.MOST_QUEUES : 1 + random.nextInt(6);
        servedChoose = seed % 3 == 0;
        large = seed % 5 == 1;
    }

    /** In turn with 16 queues, with a choice after service, and with capacities up to 127 and over 96 events. */
    public static QueueingNetwork of(long seed) {
        LaneNetworks maker = new LaneNetworks(seed);
        return new QueueingNetwork(
                IntStream.range(0, maker.queues).mapToObj(maker::station).toList(),
                IntStream.rangeClosed(0, maker.queues / 2)
                        .mapToObj(maker::source)
                        .toList());
    }

    /** Makes something under this value of the property that decides for or against lanes. */
    public static <T> T under(String choice, Supplier<T> maker) {
        System.setProperty(VectorLanes.PROPERTY, choice);
        try {
            return maker.get();
        } finally {
            System.clearProperty(VectorLanes.PROPERTY);
        }
    }

    /** Lets the kernel's class be linked, where Java was not started with the Vector API. */
    public static void loadVectorModule() {
        VectorModule.kernel().orElseThrow();
    }

    private Station station(int queue) {
        boolean isLarge = large && queue < 2;
        int capacity = isLarge ? Byte.MAX_VALUE - 9 * queue : random.nextInt(8);
        int servers = isLarge ? 1 + random.nextInt(Byte.MAX_VALUE) : 1 + random.nextInt(3);
        List<Routing> routes = Stream.generate(() -> route(queue).withProbability(0.35))
                .limit(random.nextInt(3))
                .map(route -> random.nextInt(3) == 0 ? route.blocking() : route)
                .toList();
        double rate = random.nextDouble(0.5, 2) * (isLarge ? 5 : 1) / servers;
        return Station.withServers("q" + queue, capacity, servers, rate, routes);
    }

    private Arrivals source(int number) {
        return new Arrivals("s" + number, random.nextDouble(0.3, large ? 20 : 3), List.of(route(Event.OUTSIDE)));
    }

    private Routing route(int origin) {
        int first = random.nextInt(queues);
        int second = random.nextInt(queues);
        if (first == second || first == origin || second == origin || origin != Event.OUTSIDE && !servedChoose) {
            return Routing.to(first);
        }
        return random.nextBoolean() ? Routing.shortest(List.of(first, second)) : Routing.first(List.of(first, second));
    }
}
