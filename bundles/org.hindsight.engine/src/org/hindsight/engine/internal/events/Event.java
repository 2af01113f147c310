package org.hindsight.engine.internal.events;

import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.Routing;

/** One of the Poisson events into which a network is split. */
public sealed interface Event {
    /** The origin of an arrival. */
    int OUTSIDE = -1;

    double rate();

    /** The queues that the event reads or changes. The array is shared: do not write to it. */
    int[] touched();

    /** The number of destinations of a move that the fast kernels can run; more than 2 for any other event. */
    default int plainDestinations() {
        return Integer.MAX_VALUE;
    }

    /**
     * One customer leaves the origin, if at least {@code threshold} are there, and follows the route.
     *
     * @param route null for a customer who leaves the network
     * @param destinations the route's destinations, unboxed; empty without a route
     * @param abandons whether the customer gives up waiting, and so leaves the network unserved
     */
    record Move(
            double rate, int origin, int threshold, Routing route, int[] destinations, int[] touched, boolean abandons)
            implements Event {
        @Override
        public int plainDestinations() {
            boolean needsMore = !hasPlainChoice() || destinations.length == 2 && mayReturn();
            return needsMore ? Integer.MAX_VALUE : destinations.length;
        }

        /**
         * Whether the fast kernels know how this move chooses: the first destination with room, or the shortest with ties to
         * the first. They leave any other move to the stepper.
         */
        public boolean hasPlainChoice() {
            return route == null
                    || switch (route.policy()) {
                        case FIRST, SHORTEST -> true;
                        case INDEX -> destinations.length == 1;
                    };
        }

        /** For a plain choice: whether a shorter destination beats one that is listed earlier. */
        public boolean prefersShorter() {
            return destinations.length > 1
                    && switch (route.policy()) {
                        case SHORTEST -> true;
                        case FIRST, INDEX -> false;
                    };
        }

        /** Whether the customer is sure to enter if any destination has room, whatever the lengths. */
        public boolean takesAnyRoom() {
            return route == null
                    || switch (route.policy()) {
                        case FIRST, SHORTEST, INDEX -> true;
                    };
        }

        /** The queue that is said to refuse a customer who finds no room. The move must have a route. */
        public int lastDestination() {
            return destinations[destinations.length - 1];
        }

        public boolean blocks() {
            return route != null && route.blocks();
        }

        /** Whether the origin is among the destinations, so that the customer always finds room. */
        public boolean mayReturn() {
            return origin != OUTSIDE && touched.length == destinations.length;
        }

        /** Whether it is an arrival that is lost exactly when its one destination is full. */
        public boolean isDirectArrival() {
            return origin == OUTSIDE && destinations.length == 1;
        }

        public boolean mayLose() {
            return route != null && !route.blocks() && !mayReturn();
        }
    }

    /** An event with a rule of its own. */
    record Custom(CustomEvent definition, int[] touched) implements Event {
        @Override
        public double rate() {
            return definition.rate();
        }
    }
}
