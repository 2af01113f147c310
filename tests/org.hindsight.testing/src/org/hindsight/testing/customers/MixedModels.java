package org.hindsight.testing.customers;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RegionSpec;

/** Seeded random small models that mix the features, each with its exact values. */
public final class MixedModels {
    /** With the cut, no value is then off by as much as a run could show. */
    public static final double MOST_MASS_AT_CUT = 1e-8;

    private static final int LEAST_STATES = 12;
    private static final int MOST_STATES = 500;

    /** An unlimited source fills a network in one step, in a number of ways that grows exponentially. */
    private static final int MOST_ROOM_TO_FILL = 6;

    private MixedModels() {}

    /** Models of consecutive numbers have each feature in turn, among others. */
    public static SolvedModel even(int number) {
        Feature wanted = Feature.values()[number % Feature.values().length];
        // Closed models have few states, and would crowd the others out.
        boolean mayBeClosed = number % 5 == 0 || wanted == Feature.CLOSED || wanted == Feature.CLOSED_SWITCHING;
        return draw(
                number,
                Slant.EVEN,
                network -> wanted.isIn(network)
                        && (mayBeClosed || !network.sources().isEmpty()));
    }

    /** Models of consecutive numbers have each slant in turn. */
    public static SolvedModel lopsided(int number) {
        Slant slant = slantOf(number);
        Predicate<CustomerNetwork> hasSlant = slant == Slant.RARE_BREAKDOWNS
                ? network -> network.queues().get(0).breakdowns().isPresent()
                : network -> !network.sources().isEmpty();
        return draw(~number, slant, hasSlant);
    }

    public static Slant slantOf(int lopsidedNumber) {
        return Slant.values()[1 + lopsidedNumber % (Slant.values().length - 1)];
    }

    private static SolvedModel draw(long seed, Slant slant, Predicate<CustomerNetwork> isWanted) {
        Dice dice = new Dice(new SplittableRandom(seed));
        return Stream.generate(() -> RandomDraft.of(dice, slant))
                .filter(model -> isWanted.test(model.network()) && limitsItsUnlimitedSources(model.network()))
                .map(MixedModels::solved)
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    private static boolean limitsItsUnlimitedSources(CustomerNetwork network) {
        return !Feature.UNLIMITED_SOURCE.isIn(network)
                || network.queues().stream().mapToLong(QueueSpec::capacity).sum() <= MOST_ROOM_TO_FILL
                        && network.regions().stream().noneMatch(RegionSpec::waits);
    }

    private static Optional<SolvedModel> solved(SmallModel model) {
        try {
            CustomerChain chain = new CustomerChain(model, MOST_STATES);
            if (chain.states() < LEAST_STATES
                    || chain.massAtCut() > MOST_MASS_AT_CUT
                    || !keepsMoving(model.network(), chain)) {
                return Optional.empty();
            }
            SolvedModel solved = SolvedModel.of(model, chain);
            return IntStream.range(0, model.network().measures().size())
                            .allMatch(
                                    position -> Double.isFinite(solved.values().get(new Measure.OfReward(position))))
                    ? Optional.of(solved)
                    : Optional.empty();
        } catch (UnsolvableException unsuitable) {
            return Optional.empty();
        }
    }

    /** Every queue serves, and no class is stuck in one. */
    private static boolean keepsMoving(CustomerNetwork network, CustomerChain chain) {
        return IntStream.range(0, network.queues().size())
                        .allMatch(queue -> chain.value(queue, CustomerNetwork.ANY_CLASS, QueueMeasure.THROUGHPUT) > 0)
                && IntStream.range(0, network.classes().size())
                        .allMatch(kind -> IntStream.range(0, network.queues().size())
                                .anyMatch(queue -> chain.value(queue, kind, QueueMeasure.THROUGHPUT) > 0));
    }
}
