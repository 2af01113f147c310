package org.hindsight.simulator.internal.steady;

import java.util.Optional;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawByLength;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;

/** How fast the queues can work, and how freely their times vary. */
final class Servers {
    private final CustomerNetwork network;
    private final Room room;

    Servers(CustomerNetwork network, Room room) {
        this.network = network;
        this.room = room;
    }

    QueueSpec queue(int queue) {
        return network.queues().get(queue);
    }

    /** How many can work at once; infinite if nothing limits them. */
    double count(int queue) {
        int count = Math.min(queue(queue).servers(), room.most(queue));
        return Room.isLimit(count) ? count : Double.POSITIVE_INFINITY;
    }

    /** Empty where the queue has a rate, or no time for the class. */
    Optional<Law> law(Stage stage) {
        return queue(stage.place()).service() instanceof QueueSpec.Times times
                ? times.laws().get(stage.customerClass())
                : Optional.empty();
    }

    boolean lacksTime(Stage stage) {
        return queue(stage.place()).service() instanceof QueueSpec.Times
                && law(stage).isEmpty();
    }

    /** The least mean time that a service holds a server, repairs included. It is infinite at a rate of 0. */
    double leastTime(Stage stage) {
        return leastTime(stage, 1);
    }

    /** The same while the queue holds at least so many. */
    double leastTime(Stage stage, int leastLength) {
        QueueSpec queue = queue(stage.place());
        double work = queue.service() instanceof QueueSpec.Rate rate
                ? 1 / room.range(rate.rate(), stage.place(), leastLength).high()
                : law(stage).filter(law -> !isByLength(stage)).map(Law::mean).orElse(0.0);
        return work
                * queue.breakdowns()
                        .map(breakdowns -> 1
                                + breakdowns.repair().mean()
                                        / breakdowns.workingTime().mean())
                        .orElse(1.0);
    }

    /** Then nothing is known of its times. */
    boolean isByLength(Stage stage) {
        return law(stage).filter(LawByLength.class::isInstance).isPresent();
    }

    boolean hasVaryingRate(int queue) {
        return queue(queue).service() instanceof QueueSpec.Rate rate
                && !rate.rate().isConstant();
    }

    boolean isExponential(Stage stage) {
        return !hasVaryingRate(stage.place())
                && queue(stage.place()).breakdowns().isEmpty()
                && law(stage).map(Law::isExponential).orElse(true);
    }

    boolean isInstant(Stage stage) {
        return !stage.isQueue()
                || law(stage)
                        .filter(law -> law.mean() == 0 && !isByLength(stage))
                        .isPresent();
    }

    boolean mayGiveUp(Stage stage) {
        QueueSpec queue = queue(stage.place());
        return queue.patience().get(stage.customerClass()).isPresent() && queue.servers() < room.most(stage.place());
    }

    boolean isRandom(Stage stage) {
        return law(stage).map(Servers::varies).orElse(true)
                || queue(stage.place())
                        .breakdowns()
                        .filter(breakdowns -> breakdowns.workingTime().deviation()
                                        + breakdowns.repair().deviation()
                                > 0)
                        .isPresent();
    }

    /** Whether a service can last longer than any given time, so that customers gather behind it. */
    boolean canDawdle(Stage stage) {
        return law(stage).map(Servers::hasNoLongestTime).orElse(true);
    }

    /** Whether any number of services can end in a given time. */
    boolean canRush(Stage stage) {
        return law(stage).map(Servers::hasNoShortestTime).orElse(true);
    }

    /** Whether its times are surely random. */
    static boolean varies(Law law) {
        return law.deviation() > 0 && law.kind() != LawKind.REPLAY && law.kind() != LawKind.BY_LENGTH;
    }

    static boolean hasNoLongestTime(Law law) {
        return switch (law.kind()) {
            case FIXED, UNIFORM, TRIANGULAR, EMPIRICAL, REPLAY, BY_LENGTH -> false;
            default -> true;
        };
    }

    static boolean hasNoShortestTime(Law law) {
        return switch (law.kind()) {
            case FIXED, UNIFORM, TRIANGULAR, EMPIRICAL -> law.parameters()[0] == 0;
            case PARETO, REPLAY, BY_LENGTH -> false;
            default -> true;
        };
    }
}
