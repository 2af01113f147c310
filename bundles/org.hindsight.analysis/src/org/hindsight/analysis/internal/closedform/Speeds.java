package org.hindsight.analysis.internal.closedform;

import java.util.Optional;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.steady.RangedFunction;

/**
 * How fast a queue works with so many present: its busy servers, times its rate if that depends on its length. A constant
 * rate is left to the mean time of a service.
 */
public final class Speeds {
    private static final int STRETCHES_A_DOUBLING = 64;

    private final int queue;
    private final QueueSpec spec;
    private final int most;
    private final Optional<LengthFunction> ownRate;
    private final Scratch scratch;

    /** Lengths to call rates with. All queues share them, since each pair is as long as the network is large. */
    public record Scratch(int[] low, int[] high) {
        public Scratch(CustomerNetwork network) {
            this(new int[network.queues().size()], new int[network.queues().size()]);
        }
    }

    /** @throws Obstacle if the rate reads another queue, or cannot be bounded over endless lengths */
    Speeds(int queue, QueueSpec spec, int most, Scratch scratch) {
        this.queue = queue;
        this.spec = spec;
        this.most = most;
        this.scratch = scratch;
        ownRate = spec.service() instanceof QueueSpec.Rate rate && !rate.rate().isConstant()
                ? Optional.of(rate.rate())
                : Optional.empty();
        if (ownRate.isPresent() && ownRate.get().queues().stream().anyMatch(read -> read != queue)) {
            throw new Obstacle("the rate of queue '" + spec.name() + "' depends on another queue");
        }
        if (most == CustomerNetwork.UNLIMITED
                && ownRate.filter(rate -> !(rate.function() instanceof RangedFunction))
                        .isPresent()) {
            throw new Obstacle("the rate of queue '" + spec.name() + "' cannot be bounded at all its lengths");
        }
    }

    public boolean hasOwnRate() {
        return ownRate.isPresent();
    }

    /** @throws Obstacle if it stands still */
    public double at(int length) {
        int busy = Math.min(length, spec.servers());
        if (ownRate.isEmpty()) {
            return busy;
        }
        scratch.low()[queue] = length;
        double rate = ownRate.get().valueAt(scratch.low());
        if (!(rate > 0 && Double.isFinite(rate))) {
            throw new Obstacle(
                    Explanation.format("the rate of queue '%s' is %s at length %d", spec.name(), rate, length));
        }
        return busy * rate;
    }

    /** It is no slower from this length on. */
    public double leastFrom(int length) {
        if (ownRate.isPresent() && !(ownRate.get().function() instanceof RangedFunction)) {
            return 0;
        }
        // A range over all lengths at once is too wide for a rate such as n / (n + 1).
        double least = Double.POSITIVE_INFINITY;
        int from = length;
        while (from < most && !ratesFrom(from).isPoint()) {
            int to = (int) Math.min(most, from + 1L + from / STRETCHES_A_DOUBLING);
            least = Math.min(least, rates(from, to).low());
            from = to;
        }
        return Math.min(length, spec.servers())
                * Math.max(0, Math.min(least, ratesFrom(from).low()));
    }

    /** The length from which the speed stays the same; if none is known, the most that can be present. */
    public int steadyFrom() {
        int fewest = Math.min(spec.servers(), most);
        long length = fewest;
        while (length < most && !ratesFrom((int) length).isPoint()) {
            length = length > LengthLaw.MOST_LENGTHS ? most : 2 * length;
        }
        if (length >= most) {
            return most;
        }
        while (length > fewest && at((int) length - 1) == at((int) length)) {
            length--;
        }
        return (int) length;
    }

    private Range ratesFrom(int length) {
        return rates(length, most);
    }

    private Range rates(int from, int to) {
        if (ownRate.isEmpty()) {
            return new Range(1, 1);
        }
        if (ownRate.get().function() instanceof RangedFunction ranged) {
            scratch.low()[queue] = from;
            scratch.high()[queue] = to;
            return ranged.rangeOver(scratch.low(), scratch.high());
        }
        return Range.NOT_NEGATIVE;
    }
}
