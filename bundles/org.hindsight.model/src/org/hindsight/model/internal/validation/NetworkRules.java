package org.hindsight.model.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkPackage;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;

/** The rules that a model must keep, whatever file form or editor it comes from. */
public final class NetworkRules {
    private final Network network;
    private final Map<String, String> settings;
    private final Findings findings;
    private final NetworkValues values;

    private NetworkRules(Network network, Map<String, String> settings, Findings findings) {
        this.network = network;
        this.settings = settings;
        this.findings = findings;
        values = new NetworkValues(network, settings, findings);
    }

    /** Reports every rule that the model breaks with its parameters set so, and returns its numbers. */
    public static NetworkValues check(Network network, Map<String, String> settings, Findings findings) {
        NetworkRules rules = new NetworkRules(network, settings, findings);
        rules.checkAll();
        return rules.values;
    }

    private void checkAll() {
        if (network.getQueues().isEmpty()) {
            findings.error(
                    network,
                    Literals.NETWORK__QUEUES,
                    "the model has no queues",
                    "Add one under queues, such as desk: {capacity: 10, rate: 1}.");
        }
        if (!isWithinLimits()) {
            return;
        }
        TextRules.check(network, findings);
        Set<Queue> touchedByEvents = new HashSet<>();
        for (NetworkEvent event : network.getEvents()) {
            checkEvent(event);
            touchedByEvents.addAll(event.getQueues());
        }
        RouteRules routes = new RouteRules(network, values, findings);
        SourceRules sources = new SourceRules(network, values, routes, findings);
        QueueRules queues = new QueueRules(network, values, findings);
        network.getSources().forEach(sources::check);
        for (Queue queue : network.getQueues()) {
            queues.check(queue, touchedByEvents.contains(queue));
            routes.check(queue);
        }
        for (Join join : network.getJoins()) {
            checkJoin(join);
            routes.check(join);
        }
        network.getRegions().forEach(this::checkRegion);
        ClassRules.check(network, values, findings);
        MeasureRules.check(network, values, findings);
        UnitRules.check(network, settings, values, findings);
    }

    private boolean isWithinLimits() {
        long queues = network.getQueues().size();
        long classes = network.getClasses().size();
        return isWithin(Literals.NETWORK__QUEUES, "queues", queues, Limits.QUEUES)
                && isWithin(Literals.NETWORK__CLASSES, "classes", classes, Limits.CLASSES)
                && isWithin(
                        Literals.NETWORK__CLASSES,
                        "pairs of a class and a queue",
                        classes * queues,
                        Limits.CLASSES_TIMES_QUEUES)
                && isWithin(Literals.NETWORK__JOINS, "joins", network.getJoins().size(), Limits.JOINS_OR_REGIONS)
                && isWithin(
                        Literals.NETWORK__REGIONS,
                        "regions",
                        network.getRegions().size(),
                        Limits.JOINS_OR_REGIONS);
    }

    private boolean isWithin(EReference feature, String plural, long count, int limit) {
        if (count > limit) {
            findings.limit(
                    network,
                    feature,
                    "the model has " + Words.count(count) + " " + plural + ", which is past the limit",
                    "Keep it within " + Words.count(limit) + ".");
        }
        return count <= limit;
    }

    private void checkEvent(NetworkEvent event) {
        if (event.getKind() == null || event.getKind().isBlank()) {
            findings.error(
                    event,
                    NetworkPackage.Literals.NETWORK_EVENT__KIND,
                    "an event has no kind",
                    "Give it one, such as kind: batch-arrival.");
        }
        values.rate(event);
    }

    private void checkJoin(Join join) {
        new ForkRules(values, findings).check(join);
        if (join.getRate() != null) {
            findings.error(
                    join,
                    Literals.NODE__RATE,
                    Words.name(join) + " has a rate, but a join takes no time",
                    "Remove it, or put a queue after the join.");
        }
    }

    private void checkClass(Region region, CustomerClass customers) {
        int places = Math.min(values.capacity(region), values.capacity(region, customers));
        String word = Parts.ifFull(region, customers);
        if (values.size(region, customers) > Math.max(1, places)) {
            findings.error(
                    region,
                    Literals.REGION__SIZES,
                    Words.name(customers) + " takes more places than " + Words.name(region)
                            + " has for it, so it can never enter",
                    "Lower its size, or raise the capacity.");
        }
        if (!List.of(
                        IfFull.LOSE.getLiteral(),
                        IfFull.WAIT.getLiteral(),
                        region.getIfFull().getLiteral())
                .contains(word)) {
            findings.error(
                    region,
                    Literals.REGION__IF_FULL_BY_CLASS,
                    "if-full cannot be " + Words.quote(word) + " for " + Words.name(customers) + " in "
                            + Words.name(region),
                    "Write lose, or wait for a line outside the region.");
        }
    }

    private void checkRegion(Region region) {
        if (region.getQueues().isEmpty()) {
            findings.error(
                    region,
                    Literals.REGION__QUEUES,
                    Words.name(region) + " has no queues",
                    "List them, as in queues: [app, store].");
        }
        if (region.getCapacity() == null && region.getCapacityByClass().isEmpty()) {
            findings.error(
                    region,
                    Literals.REGION__CAPACITY,
                    Words.name(region) + " has no capacity",
                    "Give it one, such as capacity: 6, or one for each class, such as capacity: {gold: 2}.");
        }
        values.capacity(region);
        network.getClasses().forEach(customers -> checkClass(region, customers));
        if (region.getOrder() != Order.FIRST_COME && region.getOrder() != Order.PRIORITY) {
            findings.error(
                    region,
                    Literals.REGION__ORDER,
                    Words.name(region) + " has the order " + region.getOrder() + ", which only a queue can have",
                    "Write first-come or priority.");
        }
        if (region.getIfFull() == IfFull.BLOCK) {
            findings.error(
                    region,
                    Literals.REGION__IF_FULL,
                    Words.name(region) + " has if-full: block, which only a route can have",
                    "Write lose, or wait for a line outside the region.");
        }
    }
}
