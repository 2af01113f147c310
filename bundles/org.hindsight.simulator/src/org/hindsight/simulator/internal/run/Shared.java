package org.hindsight.simulator.internal.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.clock.Alarm;
import org.hindsight.simulator.internal.clock.CommonClock;
import org.hindsight.simulator.internal.clock.Draws;
import org.hindsight.simulator.internal.customer.Rate;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.meter.Meters;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.RouteSpec;

/** What all parts of one run have in common. */
final class Shared {
    private static final Alarm[] NO_READERS = {};

    final CustomerNetwork network;
    final Agenda agenda;
    final Draws draws;
    final CommonClock commonClock;
    final Meters meters;
    final int[] lengths;
    final Ledger ledger;

    /** Whether they have no class, task or time stamp by which to tell them apart. */
    final boolean customersAreAlike;

    final Waiters waiters = new Waiters();

    /** What reads each queue's length, and so must be told when it changes. */
    private final Map<Integer, List<Alarm>> readers = new HashMap<>();

    /** The queues that each way of choosing looks at. */
    private final Map<RouteSpec.Choice, BitSet> compared = new EnumMap<>(RouteSpec.Choice.class);

    Shared(Layout layout, double start, long key) {
        network = layout.network();
        agenda = new Agenda(start);
        draws = new Draws(agenda, key);
        commonClock = draws.commonClock();
        meters = new Meters(layout, start);
        lengths = new int[network.queues().size()];
        network.routes().filter(route -> route.choice().compares()).forEach(route -> route.destinations().stream()
                .filter(to -> !to.isJoin())
                .forEach(to -> compared.computeIfAbsent(route.choice(), none -> new BitSet())
                        .set(to.position())));
        customersAreAlike = network.classes().size() == 1
                && network.measures().stream()
                        .allMatch(measure -> measure.timed().isEmpty())
                && !network.forks()
                && !hasChoice(RouteSpec.Choice.QUICKEST_RESPONSE)
                && !hasChoice(RouteSpec.Choice.QUICKEST_SERVICE);
        ledger = new Ledger(network, agenda, meters);
    }

    private boolean hasChoice(RouteSpec.Choice choice) {
        return compared.containsKey(choice);
    }

    boolean isCompared(int queue, RouteSpec.Choice choice) {
        return hasChoice(choice) && compared.get(choice).get(queue);
    }

    void watch(LengthFunction function, Alarm reader) {
        function.queues().forEach(queue -> readers.computeIfAbsent(queue, none -> new ArrayList<>())
                .add(reader));
    }

    Alarm[] readersOf(int queue) {
        return readers.getOrDefault(queue, List.of()).toArray(NO_READERS);
    }

    Rate rate(LengthFunction function, String owner) {
        return new Rate(function, lengths, now -> "the rate of '" + owner + "'" + atLengths(function.queues()));
    }

    /** Such as " with 3 in 'desk'". */
    String atLengths(List<Integer> queues) {
        return queues.stream()
                .map(queue ->
                        lengths[queue] + " in '" + network.queues().get(queue).name() + "'")
                .collect(Collectors.joining(" and ", " with ", ""));
    }
}
