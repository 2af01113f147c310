package org.hindsight.study.internal.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RouteSpec;

/** An event knows lengths alone. These rules refuse it where it would matter which customers it adds or takes. */
final class EventRules {
    private final Network model;
    private final CustomerNetwork network;
    private final Findings findings;
    private final Map<Integer, Integer> regionAround = new HashMap<>();
    private final boolean forks;
    private final OptionalInt timedMeasure;

    private EventRules(Network model, CustomerNetwork network, Findings findings) {
        this.model = model;
        this.network = network;
        this.findings = findings;
        for (int region = 0; region < network.regions().size(); region++) {
            for (int queue : network.regions().get(region).queues()) {
                regionAround.putIfAbsent(queue, region);
            }
        }
        forks = network.routes().anyMatch(route -> route.choice() == RouteSpec.Choice.ALL);
        timedMeasure = IntStream.range(0, network.measures().size())
                .filter(position -> network.measures().get(position).timed().isPresent())
                .findFirst();
    }

    /** @param changes for each event, those that it was seen to make to its queues' lengths */
    static void check(Network model, CustomerNetwork network, List<Set<List<Integer>>> changes, Findings findings) {
        EventRules rules = new EventRules(model, network, findings);
        for (int event = 0; event < changes.size(); event++) {
            rules.check(event, changes.get(event));
        }
    }

    private void check(int position, Set<List<Integer>> changes) {
        NetworkEvent event = model.getEvents().get(position);
        if (network.classes().size() > 1 || network.classes().get(0).isClosed()) {
            refuse(
                    event,
                    network.classes().size() > 1
                            ? "knows no classes, so it is not clear whom it adds or takes"
                            : "adds or takes customers, but those of a closed class neither come nor go",
                    "Say it with sources and routes, or give the model one open class.");
            return;
        }
        List<Integer> queues = network.events().get(position).queues();
        for (int listed = 0; listed < queues.size(); listed++) {
            int at = listed;
            int queue = queues.get(listed);
            if (regionAround.containsKey(queue)) {
                refuse(
                        event,
                        "knows no regions, but " + name(queue) + " lies in "
                                + Words.name(model.getRegions().get(regionAround.get(queue))),
                        "Take the queue out of the region, or lead the event to a queue before it.");
            } else if (network.queues().get(queue).overfills()) {
                refuse(
                        event,
                        "knows only the capacity of " + name(queue) + ", which its blocked customers may pass",
                        "Remove leaves: at-once from its routes, or lead the event to a queue before it.");
            } else if (changes.stream().anyMatch(change -> change.get(at) < 0)) {
                checkTaking(event, queue);
            }
        }
    }

    private void checkTaking(NetworkEvent event, int queue) {
        String takes = "takes customers from " + name(queue) + " and does not say which, ";
        if (!network.queues().get(queue).allowsWithdrawal()) {
            refuse(
                    event,
                    takes + "though they differ in the service that they still need, or in being blocked",
                    "Give that queue exponential services, no breakdowns, no order: shortest-job and no routes that wait.");
        } else if (network.routes()
                .anyMatch(route -> route.choice() == RouteSpec.Choice.QUICKEST_RESPONSE
                        || route.choice() == RouteSpec.Choice.QUICKEST_SERVICE)) {
            refuse(
                    event,
                    takes + "though a route goes by the time of the last to leave",
                    "Remove the event, or let that route choose by lengths.");
        } else if (forks) {
            refuse(
                    event,
                    takes + "though with choose: all some are tasks that others wait for",
                    "Remove the event, or fork with an event too.");
        } else if (timedMeasure.isPresent()) {
            refuse(
                    event,
                    takes + "so " + Words.name(model.getMeasures().get(timedMeasure.getAsInt()))
                            + ", which rests on each customer's time, has no meaning",
                    "Remove that measure, or say with routes what the event does.");
        }
    }

    private String name(int queue) {
        return Words.name(model.getQueues().get(queue));
    }

    private void refuse(NetworkEvent event, String predicate, String mend) {
        findings.error(event, null, Words.name(event) + " " + predicate, mend);
    }
}
