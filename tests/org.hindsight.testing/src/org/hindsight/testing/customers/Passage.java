package org.hindsight.testing.customers;

import java.util.Comparator;
import java.util.List;
import org.hindsight.simulator.internal.network.RouteSpec.Destination;

/**
 * A customer who has drawn its route and has not arrived yet.
 *
 * @param position of the queue, join, region or source at which it stands
 * @param route its position among the {@link Routes}
 * @param destinations those of the route, or the one that a turn or a draw picked
 */
record Passage(Customer customer, Place place, int position, int route, List<Destination> destinations) {
    /** Where it stands. Room goes to those of a lower rank first. */
    enum Place {
        QUEUE(0),
        JOIN(0),
        OUTSIDE_REGION(1),
        SOURCE(2),
        /** One of a closed class for whom there has been no room yet. */
        BEFORE_START(0);

        private final int rank;

        Place(int rank) {
            this.rank = rank;
        }
    }

    /** Sorting by it keeps those of one rank in the order in which they came. */
    static final Comparator<Passage> TURN = Comparator.comparingInt(passage -> passage.place().rank);

    boolean blocks(int queue) {
        return place == Place.QUEUE && position == queue;
    }

    Passage of(Customer other) {
        return new Passage(other, place, position, route, destinations);
    }
}
