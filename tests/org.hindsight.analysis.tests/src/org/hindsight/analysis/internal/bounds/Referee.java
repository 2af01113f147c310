package org.hindsight.analysis.internal.bounds;

import java.util.Optional;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.testing.ExactChain;

/** Judges bounds on one small network against its exact values, each computed when first needed. */
final class Referee {
    private static final double ROUNDING = 1e-9;

    private final QueueingNetwork network;
    private final double epsilon;
    private final Optional<ExactChain> chain;
    private PairChain pairs;
    private Double mixingTime;

    Referee(QueueingNetwork network, double epsilon) {
        this.network = network;
        this.epsilon = epsilon;
        this.chain = chainOf(network);
    }

    private static Optional<ExactChain> chainOf(QueueingNetwork network) {
        try {
            return Optional.of(new ExactChain(network));
        } catch (IllegalArgumentException severalSteadyStates) {
            return Optional.empty();
        }
    }

    /** With several steady states a chain never mixes, and a queue has no one probability of being full: NaN. */
    double exact(Bound bound) {
        return switch (bound.formula().quantity()) {
            case COUPLING_TIME -> pairs().couplingTime();
            case ACTIVE_EVENTS -> pairs().activeEvents();
            case MIXING_TIME -> mixingTime();
            case FULL_PROBABILITY ->
                chain.map(exact -> exact.value(bound.queue().orElseThrow(), QueueMeasure.FULL_PROBABILITY))
                        .orElse(Double.NaN);
        };
    }

    boolean refutes(Bound bound) {
        double exact = exact(bound);
        double value = bound.value().orElseThrow();
        boolean below = value < exact * (1 - ROUNDING);
        boolean above = value > exact * (1 + ROUNDING);
        return switch (bound.formula().side()) {
            case UPPER -> below;
            case LOWER -> above;
            case EXACT -> below || above;
        };
    }

    private PairChain pairs() {
        if (pairs == null) {
            pairs = new PairChain(network);
        }
        return pairs;
    }

    private double mixingTime() {
        if (mixingTime == null) {
            mixingTime = chain.map(exact -> ExactMixing.time(exact, network.uniformizationRate(), epsilon))
                    .orElse(Double.POSITIVE_INFINITY);
        }
        return mixingTime;
    }
}
