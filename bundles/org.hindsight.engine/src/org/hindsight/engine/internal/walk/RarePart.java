package org.hindsight.engine.internal.walk;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.FlowTally;
import org.hindsight.engine.internal.events.LossRoutes;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.measure.TailBounds;

/** A function of the lengths that is seldom above 0, and whose mean is a part of a measure. */
sealed interface RarePart {
    /** The queues whose lengths make it rare. */
    int[] keys(EventTable table);

    /** All that it reads. */
    default int[] read(EventTable table) {
        return keys(table);
    }

    double peak(EventTable table);

    /** The function, for one thread. It leaves the state as it was. */
    ToDoubleFunction<int[]> newReader(EventTable table);

    /** As in {@link Terrain#mayYield}. Most parts need their keys to be long. */
    default boolean mayYield(EventTable table, int[] low, int[] high) {
        return Arrays.stream(keys(table)).allMatch(queue -> high[queue] == table.capacity(queue));
    }

    default double atMost(EventTable table, TailBounds bounds) {
        return peak(table);
    }

    /** 1 while the queue is full. */
    record Full(int queue) implements RarePart {
        @Override
        public int[] keys(EventTable table) {
            return new int[] {queue};
        }

        @Override
        public double peak(EventTable table) {
            return 1;
        }

        @Override
        public ToDoubleFunction<int[]> newReader(EventTable table) {
            int capacity = table.capacity(queue);
            return state -> state[queue] == capacity ? 1 : 0;
        }
    }

    /**
     * The rate at which some routes lose customers while all these queues are full.
     *
     * @param routes have the same destinations, with the same last one
     */
    record Refusal(List<LossRoutes.Route> routes) implements RarePart {
        @Override
        public int[] keys(EventTable table) {
            return routes.get(0).move().destinations();
        }

        @Override
        public int[] read(EventTable table) {
            return routes.stream()
                    .flatMapToInt(route -> Arrays.stream(route.move().touched()))
                    .distinct()
                    .toArray();
        }

        @Override
        public double peak(EventTable table) {
            return routes.stream().mapToDouble(LossRoutes.Route::rate).sum();
        }

        @Override
        public double atMost(EventTable table, TailBounds bounds) {
            return peak(table)
                    * Arrays.stream(keys(table))
                            .mapToDouble(queue -> bounds.atLeast(queue, table.capacity(queue)))
                            .min()
                            .orElseThrow();
        }

        @Override
        public ToDoubleFunction<int[]> newReader(EventTable table) {
            int[] keys = keys(table);
            return state -> {
                for (int queue : keys) {
                    if (state[queue] < table.capacity(queue)) {
                        return 0;
                    }
                }
                double rate = 0;
                for (LossRoutes.Route route : routes) {
                    int origin = route.move().origin();
                    rate += origin == Event.OUTSIDE
                            ? route.rate()
                            : route.move().route().probability()
                                    * table.network().station(origin).rateAt(state[origin]);
                }
                return rate;
            };
        }
    }

    /** The rate at which the queue's customers give up. */
    record Abandonment(int queue) implements RarePart {
        @Override
        public int[] keys(EventTable table) {
            return new int[] {queue};
        }

        @Override
        public double peak(EventTable table) {
            return table.model().abandonmentAt(queue, table.capacity(queue));
        }

        @Override
        public ToDoubleFunction<int[]> newReader(EventTable table) {
            return state -> table.model().abandonmentAt(queue, state[queue]);
        }
    }

    /** @param refusedOnly whether to leave out those whom the event loses from its last queue */
    record EventLoss(int event, boolean refusedOnly) implements RarePart {
        @Override
        public int[] keys(EventTable table) {
            return table.event(event).touched();
        }

        /** A plug-in does not say when it loses, so any lengths might. */
        @Override
        public boolean mayYield(EventTable table, int[] low, int[] high) {
            return true;
        }

        /** It is taken to lose no more than its queues hold, or than it does when they are full. */
        @Override
        public double peak(EventTable table) {
            return Math.max(
                    newReader(table).applyAsDouble(table.network().capacities()),
                    table.event(event).rate()
                            * Arrays.stream(keys(table))
                                    .mapToLong(table::capacity)
                                    .sum());
        }

        @Override
        public ToDoubleFunction<int[]> newReader(EventTable table) {
            Stepper stepper = new Stepper(table);
            FlowTally flows = new FlowTally(table.queues());
            int[] touched = keys(table);
            int last = touched[touched.length - 1];
            int[] copy = new int[table.queues()];
            return state -> {
                for (int queue : touched) {
                    copy[queue] = state[queue];
                }
                // Each customer counts for 1, so the difference is exact.
                double before = refusedOnly ? flows.refused(last) : flows.lost();
                stepper.apply(event, copy, flows);
                return table.event(event).rate() * ((refusedOnly ? flows.refused(last) : flows.lost()) - before);
            };
        }
    }

    /** One of the user's measures. */
    record Condition(Reward reward) implements RarePart {
        @Override
        public int[] keys(EventTable table) {
            return reward.queuesRead(table.queues());
        }

        @Override
        public boolean mayYield(EventTable table, int[] low, int[] high) {
            return reward.rangeOver(low, high).high() > 0;
        }

        @Override
        public double peak(EventTable table) {
            return reward.rangeOver(new int[table.queues()], table.network().capacities())
                    .high();
        }

        @Override
        public ToDoubleFunction<int[]> newReader(EventTable table) {
            return reward::valueAt;
        }
    }
}
