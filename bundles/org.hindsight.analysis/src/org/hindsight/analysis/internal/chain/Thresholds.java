package org.hindsight.analysis.internal.chain;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * Finds the lengths beyond a cut at which something new happens, such as a condition that first holds. Two solutions that
 * are both cut below one would agree, and both be wrong.
 */
final class Thresholds {
    private static final int FURTHEST = 1 << 21;

    private Thresholds() {}

    /** The length up to which the routes, the rates and the regions need a queue to go; 0 if it goes far enough. */
    static int ofRules(CustomerNetwork network, int queue, int longest) {
        Stream<LengthFunction> services = network.queues().stream()
                .flatMap(each ->
                        each.service() instanceof QueueSpec.Rate rate ? Stream.of(rate.rate()) : Stream.empty());
        Stream<LengthFunction> arrivals = network.sources().stream()
                .flatMap(each -> each.arrivals() instanceof SourceSpec.Poisson poisson
                        ? Stream.of(poisson.rate())
                        : Stream.empty());
        IntStream changes = Stream.of(services, arrivals, network.routes().map(RouteSpec::probability))
                .flatMap(functions -> functions)
                .mapToInt(function -> of(function, network, queue, longest));
        IntStream regions = network.regions().stream()
                .filter(region -> region.queues().contains(queue))
                .flatMapToInt(region -> region.classCapacities().stream().mapToInt(Integer::intValue));
        IntStream rivals = network.routes()
                .filter(route -> route.destinations().contains(RouteSpec.Destination.queue(queue)))
                .flatMapToInt(route -> comparedWith(route, network));
        return Stream.of(changes, regions, rivals)
                .flatMapToInt(lengths -> lengths)
                .filter(length -> length > longest && length != CustomerNetwork.UNLIMITED)
                .max()
                .orElse(0);
    }

    /** The lengths up to which a route's choice depends on those of its destinations. */
    private static IntStream comparedWith(RouteSpec route, CustomerNetwork network) {
        if (route.choice() == RouteSpec.Choice.SHORTEST) {
            return route.destinations().stream()
                    .filter(to -> !to.isJoin())
                    .mapToInt(to -> network.queues().get(to.position()).capacity());
        }
        return route.indexTables().stream().mapToInt(List::size);
    }

    /**
     * The next length at which a function changes that has been flat for the last half of the way; 0 if there is none. It is
     * tried with all other queues empty, and with them as long as this one.
     */
    static int of(LengthFunction function, CustomerNetwork network, int queue, int longest) {
        if (!function.queues().contains(queue)) {
            return 0;
        }
        int[] lengths = new int[network.queues().size()];
        int alone = nextChange(longest, length -> {
            lengths[queue] = length;
            return function.valueAt(lengths);
        });
        return alone > 0
                ? alone
                : nextChange(longest, length -> {
                    function.queues()
                            .forEach(each -> lengths[each] =
                                    Math.min(length, network.queues().get(each).capacity()));
                    return function.valueAt(lengths);
                });
    }

    private static int nextChange(int longest, IntToDoubleFunction function) {
        double flat = function.applyAsDouble(longest / 2);
        // Far out, where only a wide stretch could matter, the steps widen.
        for (int length = longest / 2; length <= FURTHEST; length += 1 + length / 4096) {
            if (Double.compare(function.applyAsDouble(length) + 0.0, flat + 0.0) != 0) {
                return length > longest ? length : 0;
            }
        }
        return 0;
    }
}
