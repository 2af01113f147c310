package org.hindsight.analysis.bounds;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.analysis.bounds.BoundFormula.Quantity;
import org.hindsight.analysis.bounds.BoundFormula.Side;
import org.hindsight.engine.network.QueueingNetwork;

/** A network, and the bounds that calculators have given for it so far. */
public final class BoundContext {
    private final QueueingNetwork network;
    private final double epsilon;
    private final List<Bound> bounds;
    private final Map<OptionalInt, List<Bound>> guaranteedByQueue;

    private BoundContext(QueueingNetwork network, double epsilon, List<Bound> bounds) {
        this.network = Objects.requireNonNull(network);
        this.epsilon = epsilon;
        this.bounds = bounds;
        this.guaranteedByQueue =
                bounds.stream().filter(Bound::isGuaranteed).collect(Collectors.groupingBy(Bound::queue));
    }

    /**
     * A context without bounds.
     *
     * @param epsilon the distance in total variation that defines the mixing time, by custom 0.25
     * @throws IllegalArgumentException unless epsilon lies strictly between 0 and 1
     */
    public static BoundContext of(QueueingNetwork network, double epsilon) {
        if (!(epsilon > 0 && epsilon < 1)) {
            throw new IllegalArgumentException("epsilon must lie strictly between 0 and 1");
        }
        return new BoundContext(network, epsilon, List.of());
    }

    /** This context with further bounds after its own. */
    public BoundContext with(List<Bound> more) {
        return new BoundContext(
                network, epsilon, Stream.concat(bounds.stream(), more.stream()).toList());
    }

    public QueueingNetwork network() {
        return network;
    }

    public double epsilon() {
        return epsilon;
    }

    /** The bounds so far, in the order in which they were given. */
    public List<Bound> bounds() {
        return bounds;
    }

    /** The tightest guaranteed bound on that side about the whole network. An exact value serves for either side. */
    public Optional<Bound> best(Quantity quantity, Side side) {
        return best(quantity, side, OptionalInt.empty());
    }

    /** The tightest guaranteed bound on that side about one queue. An exact value serves for either side. */
    public Optional<Bound> best(Quantity quantity, Side side, int queue) {
        return best(quantity, side, OptionalInt.of(queue));
    }

    private Optional<Bound> best(Quantity quantity, Side side, OptionalInt queue) {
        double sign = side == Side.LOWER ? -1 : 1;
        return guaranteedByQueue.getOrDefault(queue, List.of()).stream()
                .filter(bound -> bound.formula().quantity() == quantity)
                .filter(bound ->
                        bound.formula().side() == side || bound.formula().side() == Side.EXACT)
                .min(Comparator.<Bound, Boolean>comparing(
                                bound -> bound.formula().side() != Side.EXACT)
                        .thenComparingDouble(bound -> sign * bound.value().getAsDouble()));
    }
}
