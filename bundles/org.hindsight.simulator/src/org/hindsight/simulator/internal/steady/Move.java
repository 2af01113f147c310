package org.hindsight.simulator.internal.steady;

import org.hindsight.simulator.internal.network.RouteSpec;

/**
 * A route as one class takes it from one place.
 *
 * @param origin the queue that it leaves, or {@link #NO_QUEUE} from a source or a join
 */
record Move(RouteSpec route, int origin, int classBefore) {
    static final int NO_QUEUE = -1;

    int classAfter() {
        return route.classAfter(classBefore);
    }

    /** Whether one destination with room is enough. Otherwise any one without room can stop it. */
    boolean seeksRoom() {
        return switch (route.choice()) {
            case FIRST, SHORTEST, INDEX -> true;
            default -> false;
        };
    }

    /** Whether it may keep clear of any one destination, so that only all of them together surely stop it. */
    boolean mayAvoid() {
        return seeksRoom() || route.choice().compares();
    }

    boolean forks() {
        return route.choice() == RouteSpec.Choice.ALL;
    }
}
