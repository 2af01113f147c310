package org.hindsight.analysis.bounds;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What a bound is, whatever the network; the factory of its {@link Bound}s. */
public final class BoundFormula {
    /** What is bounded. */
    public enum Quantity {
        /** The mean number of uniformized events until the trajectories from the empty and the full state agree. */
        COUPLING_TIME("couplingTime"),
        /** The number of uniformized events that brings every start within epsilon of the steady state. */
        MIXING_TIME("mixingTime"),
        /** As the coupling time, but counting only the events that change one of the two trajectories. */
        ACTIVE_EVENTS("activeEvents"),
        /** The share of time for which a queue is full. */
        FULL_PROBABILITY("fullProbability");

        private final String key;

        Quantity(String key) {
            this.key = key;
        }

        /** The name in results. */
        public String key() {
            return key;
        }
    }

    /** Where the value lies from the true one. */
    public enum Side {
        UPPER,
        LOWER,
        EXACT;

        /** The name in results. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How far the value can be trusted. */
    public enum Status {
        /** The true value. */
        EXACT,
        /** Guaranteed by a proof. */
        PROVEN,
        /** Guaranteed, in a form that differs from the published one. */
        CORRECTED,
        /** Not guaranteed. */
        CONJECTURED;

        /** The name in results. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final String id;
    private final Quantity quantity;
    private final Side side;
    private final Status status;
    private final String assumptions;
    private final String source;

    private BoundFormula(String id, Quantity quantity, Side side, Status status, String assumptions, String source) {
        this.id = Objects.requireNonNull(id);
        this.quantity = Objects.requireNonNull(quantity);
        this.side = Objects.requireNonNull(side);
        this.status = Objects.requireNonNull(status);
        this.assumptions = Objects.requireNonNull(assumptions);
        this.source = Objects.requireNonNull(source);
    }

    /**
     * @param id the name in results, such as {@code light-traffic}
     * @param assumptions one line for reports: what the network must be like
     * @param source one line for reports: where the formula comes from
     */
    public static BoundFormula of(
            String id, Quantity quantity, Side side, Status status, String assumptions, String source) {
        return new BoundFormula(id, quantity, side, status, assumptions, source);
    }

    /** This formula with another status, for one whose guarantee depends on the network. */
    public BoundFormula withStatus(Status other) {
        return new BoundFormula(id, quantity, side, other, assumptions, source);
    }

    /**
     * The bound with this value. A value that overflowed to infinity gives a bound that is not applicable.
     *
     * @throws IllegalArgumentException if the value is negative or NaN
     */
    public Bound value(double value) {
        if (!(value >= 0)) {
            throw new IllegalArgumentException("the bound " + id + " has the value " + value);
        }
        return Double.isInfinite(value)
                ? notApplicable("the value is above 1e308, the limit of the arithmetic")
                : new Bound(this, OptionalDouble.of(value), Optional.empty(), OptionalInt.empty(), List.of());
    }

    /** @param reason the assumption that fails, and the queue at which it does */
    public Bound notApplicable(String reason) {
        return new Bound(this, OptionalDouble.empty(), Optional.of(reason), OptionalInt.empty(), List.of());
    }

    public String id() {
        return id;
    }

    public Quantity quantity() {
        return quantity;
    }

    public Side side() {
        return side;
    }

    public Status status() {
        return status;
    }

    public String assumptions() {
        return assumptions;
    }

    public String source() {
        return source;
    }
}
