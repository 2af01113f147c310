package org.hindsight.testing.customers;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hindsight.simulator.internal.network.RouteSpec.Destination;

/** The rules of tasks: how they are made, joined and ended. */
final class Forks {
    private final Step step;

    Forks(Step step) {
        this.step = step;
    }

    void fork(Customer owner, List<Destination> destinations) {
        List<Family> families = step.state.families();
        Customer task = owner.inFamily(families.size()).tagged(false);
        List<Integer> arrived = Collections.nCopies(step.model.network().joins().size(), 0);
        families.add(new Family(owner, destinations.size(), destinations.size(), arrived, false, false));
        destinations.forEach(destination -> step.moves.arrive(destination, task));
    }

    void join(int join, Customer customer) {
        if (!customer.isTask()) {
            step.moves.sendFromJoin(join, customer);
        } else if (!isStraggler(customer)) {
            int needs = step.model.network().joins().get(join).needs();
            Family family = update(customer, before -> before.afterArrival(join, needs));
            if (family.hasFired()) {
                step.moves.sendFromJoin(join, family.owner());
            } else {
                exitIfOver(family);
            }
        }
    }

    void end(Customer task, boolean isLost) {
        if (!isStraggler(task)) {
            exitIfOver(update(task, before -> before.afterEnd(isLost)));
        }
    }

    private void exitIfOver(Family family) {
        if (family.running() == 0) {
            step.exit(family.owner(), family.hasLoss());
        }
    }

    private Family update(Customer task, UnaryOperator<Family> change) {
        Family family = change.apply(step.state.families().get(task.family()));
        step.state.families().set(task.family(), family);
        return family;
    }

    private boolean isStraggler(Customer task) {
        return task.family() == Customer.STRAGGLERS
                || step.state.families().get(task.family()).hasFired();
    }
}
