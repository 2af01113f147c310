package org.hindsight.analysis.internal.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hindsight.engine.internal.measure.TailBounds;
import org.hindsight.engine.network.QueueingNetwork;

/**
 * The comparisons behind {@link LossBounds}, for every length of a queue and for its losses. Nothing is worked out until
 * it is asked for, so an instance belongs to one thread.
 */
public final class LengthBounds implements TailBounds {
    private final QueueingNetwork network;
    private final BitSet touchedByEvents = new BitSet();
    private final Map<Integer, List<BirthDeath>> byQueue = new HashMap<>();
    private Map<Comparison, IntFunction<Optional<BirthDeath>>> applicable;

    public LengthBounds(QueueingNetwork network) {
        this.network = network;
        network.events().forEach(event -> event.queues().forEach(touchedByEvents::set));
    }

    @Override
    public double atLeast(int queue, int length) {
        double least = 1;
        for (BirthDeath lone : byQueue.computeIfAbsent(queue, this::loneQueues)) {
            least = Math.min(least, lone.atLeast(length));
        }
        return least;
    }

    @Override
    public double lossRateAt(int queue) {
        return lone(Comparison.FEED_FORWARD, queue).map(BirthDeath::lossRate).orElse(Double.POSITIVE_INFINITY);
    }

    private List<BirthDeath> loneQueues(int queue) {
        List<BirthDeath> found = new ArrayList<>();
        applicable().keySet().forEach(comparison -> lone(comparison, queue).ifPresent(found::add));
        return found;
    }

    private Optional<BirthDeath> lone(Comparison comparison, int queue) {
        return touchedByEvents.get(queue)
                        || network.station(queue).capacity() == 0
                        || !applicable().containsKey(comparison)
                ? Optional.empty()
                : applicable().get(comparison).apply(queue);
    }

    private Map<Comparison, IntFunction<Optional<BirthDeath>>> applicable() {
        if (applicable == null) {
            applicable = new EnumMap<>(Comparison.class);
            // The weak comparison looks at one queue's own routes, so events at other queues do not spoil it.
            List<Comparison> candidates = network.events().isEmpty()
                    ? List.of(Comparison.WEAK, Comparison.FEED_FORWARD, Comparison.UNLIMITED_BUFFERS)
                    : List.of(Comparison.WEAK);
            try {
                Traffic traffic = new Traffic(new QueueingNetwork(network.stations(), network.sources()));
                for (Comparison comparison : candidates) {
                    applicable.put(comparison, comparison.on(traffic));
                }
            } catch (UnmetAssumption unmet) {
                // Each candidate assumes all that those before it do, so none that is left applies.
                return applicable;
            }
        }
        return applicable;
    }
}
