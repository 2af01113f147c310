package org.hindsight.analysis.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hindsight.analysis.bounds.BoundFormula.Status;

/** What a {@link BoundFormula} gives on one network: a finite value, or else the reason why it does not apply. */
public final class Bound {
    private final BoundFormula formula;
    private final OptionalDouble value;
    private final Optional<String> reason;
    private final OptionalInt queue;
    private final List<Double> shares;

    Bound(BoundFormula formula, OptionalDouble value, Optional<String> reason, OptionalInt queue, List<Double> shares) {
        this.formula = formula;
        this.value = value;
        this.reason = reason;
        this.queue = queue;
        this.shares = shares;
    }

    /** This bound as one about the queue at the given position. */
    public Bound forQueue(int position) {
        if (position < 0) {
            throw new IllegalArgumentException("a queue's position must not be negative");
        }
        return new Bound(formula, value, reason, OptionalInt.of(position), shares);
    }

    /**
     * This bound with one term for each queue of the network. A bound without a value keeps none.
     *
     * @throws IllegalArgumentException if the bound has a value and a term is negative or not finite
     */
    public Bound withShares(double[] terms) {
        if (value.isEmpty()) {
            return this;
        }
        if (!Arrays.stream(terms).allMatch(term -> term >= 0 && Double.isFinite(term))) {
            throw new IllegalArgumentException("a share must be finite and not negative");
        }
        return new Bound(
                formula, value, reason, queue, Arrays.stream(terms).boxed().toList());
    }

    public BoundFormula formula() {
        return formula;
    }

    /** Empty where the bound does not apply. */
    public OptionalDouble value() {
        return value;
    }

    /** Why the bound does not apply; empty where it has a value. */
    public Optional<String> reason() {
        return reason;
    }

    /** The position of the queue that the bound is about; empty for the whole network. */
    public OptionalInt queue() {
        return queue;
    }

    /** Where the value is a sum or maximum over queues, each queue's term in the value's unit; otherwise empty. */
    public List<Double> shares() {
        return shares;
    }

    /** Whether the bound has a value that is more than a conjecture. */
    public boolean isGuaranteed() {
        return value.isPresent() && formula.status() != Status.CONJECTURED;
    }
}
