package org.hindsight.model.internal.jmt;

import static org.hindsight.model.internal.jmt.JmtElements.DOUBLE;
import static org.hindsight.model.internal.jmt.JmtElements.INTEGER;
import static org.hindsight.model.internal.jmt.JmtElements.STRATEGIES;
import static org.hindsight.model.internal.jmt.JmtElements.STRING;
import static org.hindsight.model.internal.jmt.JmtElements.byClass;
import static org.hindsight.model.internal.jmt.JmtElements.parameter;
import static org.hindsight.model.internal.jmt.JmtElements.part;
import static org.hindsight.model.internal.jmt.JmtElements.section;
import static org.hindsight.model.internal.jmt.JmtElements.value;

import java.util.List;
import java.util.function.Predicate;
import org.hindsight.experiment.internal.law.LawByLength;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;

/** Writes the sections in which a station's customers wait and are served. */
record ExportQueues(ExportFlows flows) {
    private static final String PUT = STRATEGIES + "QueuePutStrategy";
    private static final String IMPATIENCE = STRATEGIES + "ImpatienceStrategies.";

    static boolean interrupts(Queue queue) {
        return List.of(Order.PREEMPTIVE, Order.LAST_COME_PREEMPTIVE, Order.SHORTEST_REMAINING)
                .contains(queue.getOrder());
    }

    static boolean ranks(Queue queue) {
        return queue.getOrder() == Order.PRIORITY || queue.getOrder() == Order.PREEMPTIVE;
    }

    boolean isDelay(Queue queue) {
        return flows.values().servers(queue) == NetworkValues.UNLIMITED;
    }

    boolean hasPatience(Queue queue) {
        return !isDelay(queue)
                && flows.at(queue).stream()
                        .anyMatch(customers ->
                                flows.values().patience(queue, customers).isPresent());
    }

    /** The number of servers; for a table of rates, the length at which it stops growing. */
    int servers(Queue queue) {
        List<Double> rates = flows.values().rates(queue);
        List<Double> reached =
                rates.subList(0, Math.min(rates.size(), flows.values().capacity(queue)));
        return reached.isEmpty() ? flows.values().servers(queue) : reached.indexOf(reached.get(reached.size() - 1)) + 1;
    }

    /** The rate of each server. */
    double rate(Queue queue) {
        return queue.getRates().isEmpty()
                ? flows.values().rate(queue)
                : flows.values().rates(queue).get(0);
    }

    /** That of a station which passes everyone on at once. */
    Element passage() {
        return buffer(NetworkValues.UNLIMITED, customers -> false, "TailStrategy");
    }

    Element buffer(Queue queue) {
        Element buffer = buffer(
                flows.values().capacity(queue),
                customers -> flows.into(queue).stream()
                        .anyMatch(route -> flows.waitsFor(route, queue)
                                && flows.arriving(route, queue).contains(customers)),
                order(queue));
        return hasPatience(queue)
                ? buffer.with(
                        byClass(flows.network(), IMPATIENCE + "Impatience", "Impatience", customers -> flows.values()
                                .patience(queue, customers)
                                .filter(law -> flows.at(queue).contains(customers))
                                .map(law -> part(IMPATIENCE + "Reneging", "Reneging", ExportLaws.distribution(law)))
                                .orElseGet(() -> part(IMPATIENCE + "Impatience", "Impatience", value("null")))))
                : buffer;
    }

    private Element buffer(int capacity, Predicate<CustomerClass> waits, String order) {
        return section(
                "Queue",
                parameter(INTEGER, "size", value(JmtElements.limit(capacity))),
                byClass(
                        flows.network(),
                        STRING,
                        "dropStrategies",
                        customers ->
                                part(STRING, "dropStrategy", value(waits.test(customers) ? "BAS blocking" : "drop"))),
                parameter(STRATEGIES + "QueueGetStrategies.FCFSstrategy", "FCFSstrategy"),
                orders("QueuePutStrategy", order));
    }

    private Element orders(String name, String order) {
        return byClass(
                flows.network(), PUT, name, customers -> part(STRATEGIES + "QueuePutStrategies." + order, order));
    }

    private String order(Queue queue) {
        if (isDelay(queue)) {
            return "TailStrategy";
        }
        String name =
                switch (ranks(queue) ? queue.getAmongEquals() : queue.getOrder()) {
                    case LAST_COME -> "Head";
                    case RANDOM -> "Rand";
                    case SHORTEST_JOB -> "SJF";
                    case LONGEST_JOB -> "LJF";
                    case SHORTEST_MEAN -> "SEPT";
                    case LONGEST_MEAN -> "LEPT";
                    case SHORTEST_REMAINING -> "SRPT";
                    case LAST_COME_PREEMPTIVE -> "LCFSPR";
                    default -> interrupts(queue) ? "FCFSPR" : "Tail";
                };
        return name + (ranks(queue) ? "StrategyPriority" : "Strategy");
    }

    Element service(Queue queue) {
        Network network = flows.network();
        Element times = byClass(
                network, STRATEGIES + "ServiceStrategy", "ServiceStrategy", customers -> time(queue, customers));
        if (isDelay(queue)) {
            return section("Delay", times);
        }
        Element servers = parameter(INTEGER, "maxJobs", value(servers(queue)));
        Element visits =
                byClass(network, INTEGER, "numberOfVisits", customers -> part(INTEGER, "numberOfVisits", value(1)));
        if (Parts.shares(queue)) {
            String sharing =
                    (queue.getOrder() == Order.SHARED_BY_CLASS
                                    ? "GPS"
                                    : queue.getWeights().isEmpty() ? "EPS" : "DPS") + "Strategy";
            return section(
                    "PSServer",
                    servers,
                    visits,
                    times,
                    byClass(
                            network,
                            STRATEGIES + "PSStrategy",
                            "PSStrategy",
                            customers -> part(STRATEGIES + "PSStrategies." + sharing, sharing)),
                    byClass(
                            network,
                            DOUBLE,
                            "serviceWeights",
                            customers -> part(
                                    DOUBLE,
                                    "serviceWeight",
                                    value(flows.values().weight(queue, customers)))));
        }
        return interrupts(queue)
                ? section("PreemptiveServer", servers, visits, times, orders("PreemptiveStrategy", order(queue)))
                : section("Server", servers, visits, times);
    }

    private Element time(Queue queue, CustomerClass customers) {
        if (!flows.at(queue).contains(customers)) {
            return ExportLaws.noService();
        }
        return flows.values()
                .time(queue, customers)
                .map(law -> law instanceof LawByLength byLength
                        ? ExportLaws.time(
                                ExportLaws.table(byLength, flows.longest(queue)).orElseThrow())
                        : ExportLaws.time(law))
                .orElseGet(
                        () -> queue.getTimeByClass().isEmpty() ? ExportLaws.rate(rate(queue)) : ExportLaws.noService());
    }
}
