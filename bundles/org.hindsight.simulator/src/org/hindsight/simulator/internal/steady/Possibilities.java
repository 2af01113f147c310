package org.hindsight.simulator.internal.steady;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.EventSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * What can happen at each queue, to one class or to any, in a network that has passed the checks. Each "may" is true
 * wherever the opposite cannot be shown, so a false one makes a measure exactly 0.
 */
public final class Possibilities {
    private final CustomerNetwork network;
    private final Room room;
    private final int classes;
    private final boolean isClosed;
    private final boolean forks;
    private final long population;
    private final BitSet visits = new BitSet();
    private final BitSet refusals = new BitSet();
    private final BitSet blockings = new BitSet();
    private final BitSet lasting = new BitSet();
    private final BitSet entries = new BitSet();
    private final BitSet exits = new BitSet();

    public Possibilities(CustomerNetwork network) {
        this.network = network;
        classes = network.classes().size();
        isClosed = network.sources().isEmpty() && network.events().isEmpty();
        forks = network.forks();
        population = network.closedPopulation();
        // An event is taken to add to all its queues.
        List<Set<List<Integer>>> changes = network.events().stream()
                .map(event -> Set.of(Collections.nCopies(event.queues().size(), 1)))
                .toList();
        Stages stages = new Stages(network, new EventFlows(network, changes));
        room = stages.room();
        stages.all().forEach(stage -> note(stages, stage));
        stages.closedClasses().forEach(closed -> {
            entries.set(closed);
            exits.set(closed);
        });
        for (EventSpec event : network.events()) {
            refusals.set(place(event.queues().get(event.queues().size() - 1), 0));
            entries.set(0);
            exits.set(0);
        }
    }

    private void note(Stages stages, int number) {
        Stage stage = stages.get(number);
        if (stage.isQueue()) {
            visits.set(place(stage.place(), stage.customerClass()));
            if (!stages.servers().isInstant(stage)
                    || network.queues().get(stage.place()).breakdowns().isPresent()) {
                lasting.set(stage.place());
            }
        }
        if (stages.exit(number).high() > 0 || stage.kind() == Stage.Kind.FORK) {
            exits.set(stage.customerClass());
        }
        for (Stages.Way way : stages.ways(number)) {
            Move move = way.move();
            if (stage.kind() == Stage.Kind.SOURCE) {
                entries.set(move.classAfter());
            }
            if (stage.isQueue() && move.route().ifFull() == RouteSpec.IfFull.WAIT && room.mayBeHeld(move)) {
                blockings.set(place(stage.place(), stage.customerClass()));
            }
            if (stage.isQueue() && room.mayBeHeld(move)) {
                lasting.set(stage.place());
            }
            if (mayLose(stage, move)) {
                List<RouteSpec.Destination> all = move.route().destinations();
                all.subList(move.seeksRoom() ? all.size() - 1 : 0, all.size()).stream()
                        .filter(destination -> !destination.isJoin())
                        .forEach(destination -> refusals.set(place(destination.position(), move.classAfter())));
            }
        }
    }

    private boolean mayLose(Stage stage, Move move) {
        boolean unlimited = stage.kind() == Stage.Kind.SOURCE
                && network.sources().get(stage.place()).arrivals() instanceof SourceSpec.Unlimited;
        return !unlimited && mayVanish(move.classAfter()) && room.mayBeLost(move);
    }

    /** The checks have shown that a closed class loses nobody, though it may lose tasks that no join needs. */
    private boolean mayVanish(int customerClass) {
        return !isClosed && !network.classes().get(customerClass).isClosed() || forks;
    }

    private int place(int queue, int customerClass) {
        return queue * classes + customerClass;
    }

    private IntStream meant(int customerClass) {
        return customerClass == CustomerNetwork.ANY_CLASS ? IntStream.range(0, classes) : IntStream.of(customerClass);
    }

    private boolean holds(BitSet facts, int queue, int customerClass) {
        return meant(customerClass).anyMatch(some -> facts.get(place(queue, some)));
    }

    public boolean mayVisit(int queue, int customerClass) {
        return holds(visits, queue, customerClass);
    }

    /** False where all who come pass through in no time. */
    public boolean mayStay(int queue, int customerClass) {
        return lasting.get(queue) && mayVisit(queue, customerClass);
    }

    /** Whether one may have this class when it leaves served, or is back at its start. */
    public boolean mayFinish(int customerClass) {
        return mayBeServed(customerClass)
                || network.classes().stream()
                        .anyMatch(each -> each.isClosed() && mayVisit(each.start(), customerClass));
    }

    public boolean mayBeRefused(int queue, int customerClass) {
        return holds(refusals, queue, customerClass);
    }

    public boolean mayBeBlocked(int queue, int customerClass) {
        return holds(blockings, queue, customerClass);
    }

    public boolean mayWait(int queue, int customerClass) {
        QueueSpec spec = network.queues().get(queue);
        return !spec.shares() && most(queue) > spec.servers() && mayVisit(queue, customerClass);
    }

    public boolean mayGiveUp(int queue, int customerClass) {
        List<Optional<Law>> patience = network.queues().get(queue).patience();
        return meant(customerClass).anyMatch(some -> patience.get(some).isPresent() && mayWait(queue, some));
    }

    public boolean mayBeFull(int queue) {
        return Room.isLimit(room.capacity(queue)) && most(queue) >= room.capacity(queue);
    }

    /** Whether one may come into the network with this class, or start a cycle. */
    public boolean mayEnter(int customerClass) {
        return meant(customerClass).anyMatch(entries::get);
    }

    /** Whether one may leave the network served with this class, or end a cycle. */
    public boolean mayBeServed(int customerClass) {
        return meant(customerClass).anyMatch(exits::get);
    }

    /** The most customers that the queue can hold; {@link CustomerNetwork#UNLIMITED} if nothing limits them. */
    public int most(int queue) {
        if (!mayVisit(queue, CustomerNetwork.ANY_CLASS)) {
            return 0;
        }
        return isClosed && !forks ? (int) Math.min(room.most(queue), population) : room.most(queue);
    }
}
