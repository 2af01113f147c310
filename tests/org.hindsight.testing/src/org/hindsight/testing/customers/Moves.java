package org.hindsight.testing.customers;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.RouteSpec.Destination;
import org.hindsight.testing.customers.Passage.Place;

/** The rules between queues: drawing a route, and going on, waiting or being lost. */
final class Moves {
    /** Probabilities that fall short of 1 by less than this leave nothing over. */
    private static final double ROUNDING = 1e-12;

    private final Step step;

    Moves(Step step) {
        this.step = step;
    }

    void sendFromSource(int source) {
        draw(newcomer(source), Place.SOURCE, source).ifPresent(this::go);
    }

    /** An unlimited source gets its next customer ready. */
    void restock(int source) {
        step.state.held().add(draw(newcomer(source), Place.SOURCE, source).orElseThrow());
    }

    void sendToStart(int customerClass) {
        draw(Customer.of(customerClass), Place.BEFORE_START, customerClass).ifPresent(this::go);
    }

    void sendFromJoin(int join, Customer customer) {
        draw(customer, Place.JOIN, join).ifPresentOrElse(this::go, () -> step.exit(customer, false));
    }

    void endService(int queue, int position) {
        List<Customer> line = step.state.queues().get(queue);
        Customer customer = line.remove(position).now(Customer.Status.MOVING, Customer.NONE);
        Optional<Passage> passage = draw(customer, Place.QUEUE, queue);
        if (passage.isEmpty()) {
            step.exit(leaveQueue(queue, customer), false);
        } else if (step.routes.get(passage.get().route()).ifFull() != RouteSpec.IfFull.BLOCK) {
            go(passage.get());
        } else if (!tryToGo(passage.get())) {
            line.add(position, step.servers.served(queue, customer));
        }
    }

    /** Lets those who are held go on, in their turn, until none can. */
    void releaseHeld() {
        List<Passage> held = step.state.held();
        held.sort(Passage.TURN);
        for (int turn = 0; turn < held.size(); turn++) {
            Passage passage = held.remove(turn);
            if (release(passage)) {
                releaseHeld();
                return;
            }
            held.add(turn, passage);
        }
    }

    void arrive(Destination destination, Customer customer) {
        if (destination.isJoin()) {
            step.forks.join(destination.position(), customer);
        } else {
            step.servers.letIn(destination.position(), customer);
        }
    }

    private boolean release(Passage passage) {
        Room room = new Room(step, passage);
        if (passage.place() == Place.OUTSIDE_REGION) {
            return (!room.taken().isEmpty() || room.regionToWaitFor().isEmpty()) && tryToGo(passage);
        }
        boolean hasGone = !room.taken().isEmpty() && tryToGo(passage);
        if (hasGone && passage.place() == Place.SOURCE) {
            restock(passage.position());
        }
        return hasGone;
    }

    private Customer newcomer(int source) {
        return Customer.of(step.model.network().sources().get(source).customerClass());
    }

    private Optional<Passage> draw(Customer customer, Place place, int position) {
        List<Integer> routes = step.routes.from(place, position);
        int[] lengths = step.state.lengths();
        double[] weights = new double[routes.size() + 1];
        double left = 1;
        for (int way = 0; way < routes.size(); way++) {
            RouteSpec route = step.routes.get(routes.get(way));
            weights[way] =
                    route.isFor(customer.customerClass()) ? route.probability().valueAt(lengths) : 0;
            left -= weights[way];
        }
        weights[routes.size()] = left < ROUNDING ? 0 : left;
        int way = step.chance.pick(weights);
        return way == routes.size()
                ? Optional.empty()
                : Optional.of(new Passage(customer, place, position, routes.get(way), candidates(routes.get(way))));
    }

    private List<Destination> candidates(int route) {
        List<Destination> all = step.routes.get(route).destinations();
        List<Integer> turns = step.state.turns();
        return switch (step.routes.get(route).choice()) {
            case RANDOM -> List.of(all.get(step.chance.pickAnyOf(all.size())));
            case ROUND_ROBIN -> List.of(all.get(turns.set(route, (turns.get(route) + 1) % all.size())));
            default -> all;
        };
    }

    private void go(Passage passage) {
        if (!tryToGo(passage)) {
            step.state.held().add(passage);
        }
    }

    /** False if the customer stays where it is. */
    private boolean tryToGo(Passage passage) {
        Room room = new Room(step, passage);
        List<Destination> taken = room.taken();
        if (!taken.isEmpty()) {
            Customer customer = leave(passage);
            if (step.routes.get(passage.route()).choice() == RouteSpec.Choice.ALL) {
                step.forks.fork(customer, taken);
            } else {
                arrive(taken.get(0), customer);
            }
            return true;
        }
        OptionalInt region = room.regionToWaitFor();
        if (region.isPresent()) {
            Passage outside = new Passage(
                    leave(passage), Place.OUTSIDE_REGION, region.getAsInt(), passage.route(), passage.destinations());
            step.state.held().add(outside);
            return true;
        }
        if (room.loses()) {
            int refuser = room.refuser();
            Customer customer =
                    passage.place() == Place.SOURCE ? switched(passage, passage.customer()) : leave(passage);
            step.count(Ledger.Flow.REFUSED, refuser, customer);
            step.exit(customer, true);
            return true;
        }
        return false;
    }

    private Customer leave(Passage passage) {
        return switch (passage.place()) {
            case QUEUE -> switched(passage, leaveQueue(passage.position(), passage.customer()));
            case SOURCE ->
                step.enter(Customer.of(switched(passage, passage.customer()).customerClass()));
            default -> switched(passage, passage.customer());
        };
    }

    private Customer switched(Passage passage, Customer customer) {
        return customer.withClass(step.routes.get(passage.route()).classAfter(customer.customerClass()));
    }

    private Customer leaveQueue(int queue, Customer customer) {
        step.count(Ledger.Flow.SERVED, queue, customer);
        step.tag.end(customer, queue, Tag.Fate.SERVED);
        step.servers.assign(queue);
        return step.model.isStartOf(customer, queue) ? step.enter(customer) : customer;
    }
}
