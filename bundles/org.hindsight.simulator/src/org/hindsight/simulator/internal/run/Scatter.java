package org.hindsight.simulator.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hindsight.simulator.internal.clock.Draws;
import org.hindsight.simulator.internal.clock.SplitMix;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.customer.Family;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.ScatterSpec;

/** A fork whose tasks each look for room alone. Destinations take their turns at random, and so do the tasks of each. */
final class Scatter {

    private final Shared shared;
    private final ScatterSpec spec;
    private final boolean keepsCustomer;
    private final Draws.Site site;

    /** The route of each branch, and where those of each destination begin among them. */
    private final Route[] routes;

    private final int[] firsts;
    private final int[] order;
    private final int most;

    Scatter(Shared shared, RouteSpec fork, Function<RouteSpec, Route> wiring) {
        this.shared = shared;
        spec = fork.scatter().orElseThrow();
        keepsCustomer = fork.ifFull() == RouteSpec.IfFull.WAIT;
        site = shared.draws.newSite();
        routes = spec.branches().stream()
                .map(branch -> wiring.apply(branch.route()))
                .toArray(Route[]::new);
        order = new int[spec.groups().size()];
        firsts = new int[order.length];
        for (int group = 1; group < firsts.length; group++) {
            firsts[group] = firsts[group - 1] + spec.groups().get(group - 1).size();
        }
        most = spec.most();
    }

    /** Numbers the places 0, 1, ... and moves a random few to the front. It starts afresh, so that it keeps no state. */
    static void shuffle(int[] order, int few, SplitMix random) {
        for (int at = 0; at < order.length; at++) {
            order[at] = at;
        }
        shuffle(order, 0, few, order.length, random);
    }

    private static void shuffle(int[] items, int from, int upTo, int end, SplitMix random) {
        for (int at = from; at < upTo && at < end - 1; at++) {
            int other = at + (int) (random.nextDouble() * (end - at));
            int item = items[other];
            items[other] = items[at];
            items[at] = item;
        }
    }

    /** Forks a customer whose room at its origin has been given up. */
    void send(Customer customer, Origin origin, int classAfter) {
        // A join may send the customer here again before its last task is sent.
        int[] tasks = new int[most];
        int count = draw(tasks);
        boolean stays = keepsCustomer && count > 0;
        if (stays) {
            ((Station) origin).keep(customer);
        } else {
            origin.release(customer);
        }
        customer.customerClass = classAfter;
        if (count == 0) {
            shared.ledger.leave(customer, false);
            return;
        }
        shared.ledger.setOut(customer);
        Family family = new Family(customer, count);
        family.keptIn = stays ? ((Station) origin).number : Family.NOWHERE;
        for (int at = 0; at < count; at++) {
            Customer task = shared.ledger.newCustomer(classAfter);
            task.family = family;
            routes[tasks[at]].send(task, Origin.NOWHERE);
        }
    }

    /** Fills in the branch of each task, and says how many there are. */
    private int draw(int[] tasks) {
        SplitMix random = shared.draws.at(site);
        shuffle(order, spec.sample(), random);
        int count = 0;
        for (int at = 0; at < spec.sample(); at++) {
            List<ScatterSpec.Branch> group = spec.groups().get(order[at]);
            int start = count;
            for (int branch = 0; branch < group.size(); branch++) {
                int more = count(group.get(branch), random);
                Arrays.fill(tasks, count, count + more, firsts[order[at]] + branch);
                count += more;
            }
            if (group.size() > 1) {
                shuffle(tasks, start, count, count, random);
            }
        }
        return count;
    }

    private static int count(ScatterSpec.Branch branch, SplitMix random) {
        int way = branch.counts().size() - 1;
        double point = way == 0 ? 0 : random.nextDouble();
        while (way > 0 && point >= branch.chances().get(way)) {
            point -= branch.chances().get(way--);
        }
        return branch.counts().get(way);
    }
}
