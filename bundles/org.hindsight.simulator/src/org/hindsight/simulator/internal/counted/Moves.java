package org.hindsight.simulator.internal.counted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * A network as events that each move one customer, if its queue holds so many. Threads may share it.
 *
 * <pre>
 *  62  61  60  59         44 43    28 27           14 13       0
 * | L | T | F |  threshold  |  way   |  destination  |  origin  |
 * </pre>
 *
 * <i>F</i> and <i>T</i> say that it is from and to a queue, and <i>L</i> that the customer leaves even if there is no room.
 */
public final class Moves {
    static final int FIELD_BITS = 14;
    static final int DESTINATION = FIELD_BITS;
    static final int WAY = 2 * FIELD_BITS;
    static final int WAY_BITS = 16;
    static final int THRESHOLD = WAY + WAY_BITS;
    static final int THRESHOLD_BITS = 16;
    static final int FROM_A_QUEUE = 60;
    static final int TO_A_QUEUE = 61;
    static final int LEAVES_ANYWAY = 62;

    /** Beyond these the tables would outgrow the caches, and reading them would outlast a window. */
    private static final int MOST_EVENTS = 1 << 15;

    private static final int LENGTHS = 8192;
    private static final int LENGTHS_A_QUEUE = 64;
    private static final int LENGTHS_A_CUSTOMER = 4;

    final CustomerNetwork network;

    /** For each queue, and then for the outside, which is always empty and has room. */
    final int[] most;

    final int[] servers;
    final List<Way> ways;
    final double totalRate;
    final EventSource.Codes codes;

    /**
     * A route, or the way out of a queue.
     *
     * @param rate of each server
     */
    record Way(int origin, int destination, double rate, boolean blocks) {}

    private Moves(CustomerNetwork network, int[] most, int[] servers, List<Way> ways) {
        this.network = network;
        this.most = most;
        this.servers = servers;
        this.ways = ways;
        DoubleStream.Builder rates = DoubleStream.builder();
        LongStream.Builder packed = LongStream.builder();
        for (int way = 0; way < ways.size(); way++) {
            for (int server = 1; server <= servers[ways.get(way).origin()]; server++) {
                rates.add(ways.get(way).rate());
                packed.add(code(way, server));
            }
        }
        double[] all = rates.build().toArray();
        long[] byEvent = packed.build().toArray();
        totalRate = Arrays.stream(all).sum();
        codes = EventSource.of(all).encode(event -> byEvent[event]);
    }

    private long code(int position, int server) {
        Way way = ways.get(position);
        return way.origin()
                | (long) way.destination() << DESTINATION
                | (long) position << WAY
                | (way.origin() != outside() ? (long) server << THRESHOLD | 1L << FROM_A_QUEUE : 0)
                | (way.destination() != outside() ? 1L << TO_A_QUEUE : 0)
                | (way.blocks() ? 0 : 1L << LEAVES_ANYWAY);
    }

    int outside() {
        return most.length - 1;
    }

    /** The rate of the uniformized clock. */
    public double totalRate() {
        return totalRate;
    }

    /** Empty unless the lengths are the network's whole state, are bounded, and change by plain routes at constant rates. */
    public static Optional<Moves> of(CustomerNetwork network) {
        if (!isPlain(network)) {
            return Optional.empty();
        }
        int queues = network.queues().size();
        CustomerClass customers = network.classes().get(0);
        int[] most = new int[queues + 1];
        int[] servers = new int[queues + 1];
        most[queues] = 1;
        servers[queues] = 1;
        List<Way> ways = new ArrayList<>();
        for (int queue = 0; queue < queues; queue++) {
            QueueSpec spec = network.queues().get(queue);
            most[queue] = customers.isClosed() ? Math.min(customers.population(), spec.capacity()) : spec.capacity();
            servers[queue] = Math.min(most[queue], spec.servers());
            addWays(queue, 1 / spec.serviceLaw(0).orElseThrow().mean(), spec.routes(), queues, ways);
        }
        for (SourceSpec source : network.sources()) {
            addWays(queues, ((SourceSpec.Poisson) source.arrivals()).rate().value(), source.routes(), queues, ways);
        }
        long events = ways.stream().mapToLong(way -> servers[way.origin()]).sum();
        boolean fits = events > 0
                && events <= MOST_EVENTS
                && ways.size() <= MOST_EVENTS
                && queues < 1 << FIELD_BITS
                && Arrays.stream(most).asLongStream().sum()
                        <= LENGTHS
                                + (long) LENGTHS_A_QUEUE * queues
                                + (long) LENGTHS_A_CUSTOMER * customers.population()
                && (!customers.isClosed() || most[customers.start()] == customers.population());
        return fits ? Optional.of(new Moves(network, most, servers, ways)) : Optional.empty();
    }

    private static void addWays(int origin, double rate, List<RouteSpec> routes, int outside, List<Way> ways) {
        double taken = 0;
        for (RouteSpec route : routes) {
            taken += route.probability().value();
            if (rate * route.probability().value() > 0) {
                ways.add(new Way(
                        origin,
                        route.destinations().get(0).position(),
                        rate * route.probability().value(),
                        route.ifFull() == RouteSpec.IfFull.BLOCK));
            }
        }
        if (origin != outside && !RouteSpec.isWhole(taken)) {
            ways.add(new Way(origin, outside, rate * (1 - taken), false));
        }
    }

    private static boolean isPlain(CustomerNetwork network) {
        return network.classes().size() == 1
                && (network.sources().isEmpty() || !network.classes().get(0).isClosed())
                && network.joins().isEmpty()
                && network.regions().isEmpty()
                && network.events().isEmpty()
                && network.measures().stream().allMatch(MeasureSpec.Derived.class::isInstance)
                && network.sources().stream()
                        .allMatch(source -> source.arrivals() instanceof SourceSpec.Poisson poisson
                                && poisson.rate().isConstant())
                && network.queues().stream().allMatch(Moves::isPlain)
                && network.routes().allMatch(Moves::isPlain);
    }

    private static boolean isPlain(QueueSpec queue) {
        return queue.order() == QueueSpec.Order.FIRST_COME
                && queue.serviceLaw(0).filter(Law::isExponential).isPresent()
                && queue.patience().get(0).isEmpty()
                && queue.breakdowns().isEmpty();
    }

    private static boolean isPlain(RouteSpec route) {
        return route.destinations().size() == 1
                && route.choice() == RouteSpec.Choice.FIRST
                && route.probability().isConstant()
                && route.ifFull() != RouteSpec.IfFull.WAIT
                && route.details().equals(RouteSpec.Details.NONE);
    }
}
