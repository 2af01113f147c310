package org.hindsight.analysis.internal.chain.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** What never changes about a network, in the form that its rules need. It belongs to one thread. */
public final class Floor {
    final CustomerNetwork network;
    final int classes;
    final Station[] stations;
    final Exits[] fromSources;
    final Exits[] fromQueues;
    final Exits[] fromJoins;

    /** For each source the stages of its intervals, or null. A state's first dials hold the stage of each source. */
    final Stages[] intervals;

    /** For each closed class, the way of those who find no room at its start. */
    final int[] doors;

    private final List<Way> ways = new ArrayList<>();
    private final Map<Way, Integer> wayNumbers = new HashMap<>();
    private final long[] wayRanks;
    private int dials;

    /** @param network one whose laws all have {@link Stages} */
    public Floor(CustomerNetwork network) {
        this.network = network;
        classes = network.classes().size();
        stations = IntStream.range(0, network.queues().size())
                .mapToObj(queue -> new Station(network, queue))
                .toArray(Station[]::new);
        intervals = network.sources().stream()
                .map(source -> source.arrivals() instanceof SourceSpec.Renewal renewal
                        ? Stages.of(renewal.interval()).orElseThrow()
                        : null)
                .toArray(Stages[]::new);
        dials = intervals.length;
        fromSources = new Exits[intervals.length];
        Arrays.setAll(fromSources, source -> {
            SourceSpec spec = network.sources().get(source);
            return exits(spec.name(), spec.routes(), target -> new Way(Way.Claim.SUPPLY, Way.SOURCE, source, target));
        });
        fromQueues = new Exits[stations.length];
        Arrays.setAll(
                fromQueues,
                queue -> exits(
                        stations[queue].spec.name(),
                        stations[queue].spec.routes(),
                        target -> new Way(Way.Claim.BLOCKED, queue, -1, target)));
        fromJoins = network.joins().stream()
                .map(join -> exits(
                        join.name(), join.routes(), target -> new Way(Way.Claim.BLOCKED, Way.NOWHERE, -1, target)))
                .toArray(Exits[]::new);
        doors = network.classes().stream()
                .mapToInt(each -> each.isClosed()
                        ? numberOf(new Way(
                                Way.Claim.SUPPLY,
                                Way.NOWHERE,
                                -1,
                                Target.of(RouteSpec.to(each.start())).get(0)))
                        : -1)
                .toArray();
        wayRanks = wayRanks();
    }

    private Exits exits(String owner, List<RouteSpec> routes, Function<Target, Way> staying) {
        List<Exit> exits = new ArrayList<>();
        for (RouteSpec route : routes) {
            List<Exit.Pick> picks = Target.of(route).stream()
                    .map(target -> new Exit.Pick(
                            target,
                            numberOf(staying.apply(target)),
                            numberOf(new Way(Way.Claim.OUTSIDE, Way.NOWHERE, -1, target.keepingClass()))))
                    .toList();
            exits.add(new Exit(route, route.choice() == RouteSpec.Choice.ROUND_ROBIN ? dials++ : -1, picks));
        }
        return new Exits(network, owner, exits);
    }

    private int numberOf(Way way) {
        return wayNumbers.computeIfAbsent(way, added -> {
            ways.add(added);
            return ways.size() - 1;
        });
    }

    /**
     * Without regions and events, room is freed in one queue at a time. Who has waited longer then matters only among those
     * who could take the same room, and the others stand apart.
     */
    private long[] wayRanks() {
        int[] groups = IntStream.range(0, stations.length).toArray();
        if (!network.regions().isEmpty() || !network.events().isEmpty()) {
            Arrays.fill(groups, 0);
        }
        for (Way way : ways) {
            if (way.claim() == Way.Claim.SUPPLY || way.target().ifFull() == RouteSpec.IfFull.WAIT) {
                int[] shared =
                        queuesOf(way).map(queue -> groups[queue]).sorted().toArray();
                Arrays.setAll(
                        groups, queue -> Arrays.binarySearch(shared, groups[queue]) >= 0 ? shared[0] : groups[queue]);
            }
        }
        return ways.stream()
                .mapToLong(way -> (long) way.claim().ordinal() * stations.length
                        + groups[queuesOf(way).findFirst().orElse(0)])
                .toArray();
    }

    private static IntStream queuesOf(Way way) {
        return way.target().destinations().stream()
                .filter(to -> !to.isJoin())
                .mapToInt(RouteSpec.Destination::position);
    }

    public CustomerNetwork network() {
        return network;
    }

    int dials() {
        return dials;
    }

    /** Of one who waits for room. */
    Way wayOf(long token) {
        return ways.get(Token.STAGE.of(token));
    }

    long rankOfWaiter(long token) {
        return wayRanks[Token.STAGE.of(token)];
    }

    /** The queue from which its cycles count, or -1 for a task or an open customer. */
    int startOf(long token) {
        return Token.isTask(token)
                ? -1
                : network.classes().get(Token.ENTRY.of(token)).start();
    }

    /** Lengths as users read them: (front = 2, back = 0). */
    public static String describe(CustomerNetwork network, IntUnaryOperator lengths) {
        return IntStream.range(0, network.queues().size())
                .mapToObj(queue -> network.queues().get(queue).name() + " = " + lengths.applyAsInt(queue))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
