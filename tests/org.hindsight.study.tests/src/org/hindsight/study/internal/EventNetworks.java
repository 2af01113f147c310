package org.hindsight.study.internal;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.study.internal.extension.EventKinds;
import org.hindsight.study.internal.extension.Extensions;
import org.hindsight.testing.RandomNetworks;

/** Seeded random networks with events of the built-in kinds added. */
final class EventNetworks {
    static final List<String> KINDS = List.of(
            "batch-arrival",
            "batch-service",
            "negative-arrival",
            "fork",
            "join",
            "shortest-arrival",
            "shortest-service");

    private EventNetworks() {}

    static EventKind kind(String name) {
        return new EventKinds(Extensions.installed())
                .find(name)
                .orElseThrow()
                .factory()
                .get();
    }

    /** Empty if the network with this seed has too few queues for the kind. */
    static Optional<QueueingNetwork> of(long seed, String name) {
        QueueingNetwork base = RandomNetworks.of(seed);
        SplittableRandom random = new SplittableRandom(~seed);
        int count =
                switch (name) {
                    case "fork", "join", "shortest-arrival", "shortest-service" ->
                        Math.max(2, base.size() - random.nextInt(2));
                    case "batch-service" -> 1 + random.nextInt(2);
                    default -> 1;
                };
        if (count > base.size()) {
            return Optional.empty();
        }
        List<Integer> queues =
                random.ints(0, base.size()).distinct().limit(count).boxed().toList();
        EventSetup setup = EventSetup.of(queues.stream()
                        .mapToInt(queue -> base.station(queue).capacity())
                        .toArray())
                .with("size", 1 + random.nextInt(3))
                .with("server", 1 + random.nextInt(2))
                .with("accept", random.nextInt(3) == 0 ? "part" : "all");
        CustomEvent event = new CustomEvent(
                name, random.nextDouble(0.3, 2), queues, kind(name).create(setup));
        return Optional.of(new QueueingNetwork(base.stations(), base.sources(), List.of(event)));
    }

    /** So many networks, with the kinds in turn. */
    static List<QueueingNetwork> mixed(int count) {
        return IntStream.iterate(0, seed -> seed + 1)
                .mapToObj(seed -> of(seed, KINDS.get(seed % KINDS.size())))
                .flatMap(Optional::stream)
                .limit(count)
                .toList();
    }
}
