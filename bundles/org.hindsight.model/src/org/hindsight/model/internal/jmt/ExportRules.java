package org.hindsight.model.internal.jmt;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawByLength;
import org.hindsight.experiment.internal.law.Series;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/** Says, by station, what a JMT file could not hold with the same meaning. */
final class ExportRules {
    static final double ROUNDING = 1e-12;

    private final ExportFlows flows;
    private final Network network;
    private final NetworkValues values;
    private final ExportQueues queues;
    private final Findings findings;

    ExportRules(ExportFlows flows, Findings findings) {
        this.flows = flows;
        this.findings = findings;
        network = flows.network();
        values = flows.values();
        queues = new ExportQueues(flows);
    }

    static boolean waits(Region region, CustomerClass customers) {
        return Parts.ifFull(region, customers).equals(IfFull.WAIT.getLiteral());
    }

    static boolean usesPriorities(ExportFlows flows) {
        return flows.network().getQueues().stream().anyMatch(ExportQueues::ranks)
                || flows.network().getRegions().stream().anyMatch(region -> region.getOrder() == Order.PRIORITY);
    }

    void check() {
        if (network.getTimeUnit() != null) {
            findings.warning(
                    network,
                    Literals.NETWORK__TIME_UNIT,
                    "the time-unit has no place in a JMT file and stays behind",
                    "Read each of JMT's seconds as 1 " + network.getTimeUnit() + ".");
        }
        if (!network.getVary().isEmpty()) {
            findings.warning(
                    network,
                    Literals.NETWORK__VARY,
                    "vary stays behind, since a JMT file has no parameters",
                    "Set up the what-if analysis in JMT.");
        }
        for (NetworkEvent event : network.getEvents()) {
            refuse(
                    event,
                    null,
                    "on "
                            + Words.list(
                                    event.getQueues().stream().map(Words::name).toList(), 6)
                            + " cannot be exported to JMT",
                    "JMT has no such events; remove it.");
        }
        if (network.getEvents().isEmpty()
                && network.getSources().stream().mapToDouble(flows::entering).sum() == 0
                && network.getClasses().stream().allMatch(customers -> customers.getStart() == null)) {
            findings.error(network, null, "no customer ever arrives", "Give a source a positive rate.");
        }
        network.getSources().forEach(this::check);
        network.getQueues().forEach(this::check);
        network.getRegions().forEach(this::check);
        ExportRouteRules routeRules = new ExportRouteRules(flows, findings);
        Parts.nodes(network).forEach(routeRules::check);
        network.getMeasures().stream()
                .filter(new ExportMeasures(flows)::staysBehind)
                .forEach(measure -> findings.warning(
                        measure,
                        null,
                        Words.name(measure) + " has no place in a JMT file and stays behind",
                        "The network is the same without it."));
    }

    private void check(Source source) {
        checkRate(source);
        if (values.isUnlimited(source)) {
            refuse(
                    source,
                    Literals.NODE__RATE,
                    "has an unlimited rate, which JMT does not offer",
                    "Give it a rate or an interval.");
        }
        values.interval(source).ifPresent(law -> checkLaw(source, Literals.SOURCE__INTERVAL, law));
        if (!flows.isPoisson(source)
                && flows.sourcesByClass().get(source.getCustomerClass()).size() > 1) {
            refuse(
                    source,
                    Literals.SOURCE__INTERVAL,
                    "is not Poisson and shares its class with another source, while JMT gives a class one",
                    "Give it a class of its own.");
        }
    }

    private void checkRate(Node node) {
        if (node.getRate() != null && !values.rateFormula(node).names().isEmpty()) {
            refuse(
                    node,
                    Literals.NODE__RATE,
                    "has a rate that depends on lengths, while JMT fixes a time when it starts",
                    "Give it a constant rate.");
        }
    }

    private void checkLaw(Node node, EStructuralFeature feature, Law law) {
        if (law instanceof LawByLength byLength && node instanceof Queue queue) {
            if (ExportLaws.table(byLength, flows.longest(queue)).isEmpty()
                    || queue.getRoutes().stream().anyMatch(route -> route.getIfFull() == IfFull.WAIT)) {
                refuse(
                        node,
                        feature,
                        "has a time by length that does not fit JMT's table",
                        "Give it a capacity of at most " + ExportLaws.MOST_ROWS
                                + ", no route that waits, and an exponential, fixed or erlang time above 0 at each length.");
            }
        } else if (law instanceof Series
                && feature == Literals.QUEUE__TIME
                && flows.at(node).size() > 1) {
            refuse(
                    node,
                    feature,
                    "has one series of times for several classes, while JMT keeps one for each",
                    "Give each class a time of its own.");
        } else if (!ExportLaws.hasEqual(law)) {
            refuse(
                    node,
                    feature,
                    "has the law " + law.kind().key() + ", which cannot be exported to JMT",
                    "Choose another, such as gamma(" + Words.number(law.mean()) + ", " + Words.number(law.deviation())
                            + ").");
        }
    }

    private void check(Queue queue) {
        checkRate(queue);
        flows.at(queue).stream()
                .flatMap(customers -> values.time(queue, customers).stream())
                .distinct()
                .forEach(law -> checkLaw(
                        queue, queue.getTime() == null ? Literals.QUEUE__TIME_BY_CLASS : Literals.QUEUE__TIME, law));
        if (values.capacity(queue) == 0) {
            refuse(queue, null, "has a capacity of 0, which JMT does not offer", "Give it room, or remove it.");
        } else if (queues.rate(queue) == 0) {
            refuse(queue, null, "has no service, which JMT needs", "Give it a positive rate.");
        } else if (!queue.getRates().isEmpty()) {
            checkTable(queue);
        }
        if (queue.getFailsAfter() != null) {
            refuse(
                    queue,
                    Literals.QUEUE__FAILS_AFTER,
                    "has breakdowns, which JMT does not offer",
                    "Remove fails-after and repair.");
        }
        if (queues.hasPatience(queue)) {
            checkPatience(queue);
        }
        if (ExportQueues.interrupts(queue) && !queues.isDelay(queue)) {
            findings.warning(
                    queue,
                    Literals.QUEUE__ORDER,
                    Words.name(queue) + " interrupts services, in a form that JMT 1.2.1 cannot open",
                    "Use a later release of JMT.");
        }
        if (ExportForks.isGate(queue) && !isPlainGate(queue)) {
            refuse(
                    queue,
                    null,
                    "has leaves: at-join, but is more than JMT's limit on a fork",
                    "Fork from a queue with only servers, time: fixed(0) and one route that everyone takes, outside any region.");
        }
    }

    private boolean isPlainGate(Queue queue) {
        Route route = queue.getRoutes().get(0);
        return queue.getRoutes().size() == 1
                && values.probability(route) == 1
                && flows.taking(route).size() == flows.at(queue).size()
                && values.capacity(queue) == NetworkValues.UNLIMITED
                && queue.getOrder() == Order.FIRST_COME
                && flows.region(queue) == null
                && !queues.hasPatience(queue)
                && flows.at(queue).stream().allMatch(customers -> values.time(queue, customers)
                        .filter(ExportLaws::isZero)
                        .isPresent());
    }

    /** A table that grows in equal steps is that many servers, as long as it does not matter who leaves first. */
    private void checkTable(Queue queue) {
        List<Double> rates = values.rates(queue);
        int servers = queues.servers(queue);
        boolean grows = IntStream.range(0, Math.min(rates.size(), values.capacity(queue)))
                .allMatch(busy -> Math.abs(rates.get(busy) - Math.min(servers, busy + 1) * rates.get(0))
                        <= ROUNDING * rates.get(busy));
        boolean areAlike = flows.at(queue).size() <= 1
                && network.getJoins().isEmpty()
                && !queues.hasPatience(queue)
                && queue.getRoutes().stream().noneMatch(route -> route.getIfFull() == IfFull.WAIT);
        if (!grows || servers > 1 && !areAlike) {
            refuse(
                    queue,
                    Literals.QUEUE__RATES,
                    "has rates that follow its length, while JMT fixes a load-dependent time when the service starts",
                    "Use rate and servers.");
        } else if (servers > 1) {
            findings.warning(
                    queue,
                    Literals.QUEUE__RATES,
                    "the rates of " + Words.name(queue) + " become " + servers + " servers",
                    "JMT's utilization is that of each of them.");
        }
    }

    private void checkPatience(Queue queue) {
        EStructuralFeature feature =
                queue.getPatience() == null ? Literals.QUEUE__PATIENCE_BY_CLASS : Literals.QUEUE__PATIENCE;
        List<Law> laws = flows.at(queue).stream()
                .flatMap(customers -> values.patience(queue, customers).stream())
                .distinct()
                .toList();
        laws.forEach(law -> checkLaw(queue, feature, law));
        String mend = "Remove its patience.";
        if (laws.stream().anyMatch(ExportLaws::isZero)) {
            refuse(queue, feature, "has a patience of 0, which JMT does not offer", "Write waiting-room: 0.");
        } else if (ExportQueues.interrupts(queue)) {
            refuse(
                    queue,
                    feature,
                    "has patience and interrupts services, after which JMT's customers can still give up",
                    mend);
        } else if (flows.region(queue) != null) {
            refuse(
                    queue,
                    feature,
                    "has patience inside a region, where JMT 1.2.1 never frees the place of one who gives up",
                    mend);
        } else if (flows.comesBack(queue)) {
            refuse(
                    queue,
                    feature,
                    "has patience and customers who come back, whose earlier patience JMT 1.2.1 lets run on",
                    mend);
        }
    }

    private void check(Region region) {
        region.getQueues().stream()
                .filter(queue -> flows.region(queue) != region)
                .limit(1)
                .forEach(queue -> refuse(
                        region,
                        Literals.REGION__QUEUES,
                        "shares " + Words.name(queue) + " with " + Words.name(flows.region(queue))
                                + ", while JMT's regions cannot overlap",
                        "Keep each queue in one region."));
        if (Parts.nodes(network)
                .anyMatch(node -> node instanceof Destination && node.getName().equals(region.getName()))) {
            refuse(region, null, "has the name of a station, which JMT cannot tell apart", "Rename it.");
        }
        List<CustomerClass> waiting = region.getQueues().stream()
                .flatMap(queue -> flows.at(queue).stream())
                .distinct()
                .filter(customers -> waits(region, customers))
                .toList();
        if (waiting.size() > 1
                && region.getOrder() != Order.PRIORITY
                && usesPriorities(flows)
                && waiting.stream().map(values::priority).distinct().count() > 1) {
            refuse(
                    region,
                    null,
                    "lets in the first to come, while JMT's line outside goes by priority",
                    "Write order: priority.");
        }
        if (!waiting.isEmpty()
                && network.getClasses().stream()
                                .map(customers -> values.size(region, customers))
                                .distinct()
                                .count()
                        > 1) {
            refuse(
                    region,
                    Literals.REGION__SIZES,
                    "has sizes that differ and a line outside, of which JMT lets in only one for each who leaves",
                    "Write if-full: lose, or remove the sizes.");
        }
    }

    private void refuse(EObject element, EStructuralFeature feature, String predicate, String mend) {
        findings.error(element, feature, Words.name(element) + " " + predicate, mend);
    }
}
