package org.hindsight.model.internal.jmt;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.expression.Expression;
import org.hindsight.model.internal.validation.MeasureDefinition;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.UserMeasure;

/** What JMT is asked for: those of the model's measures that it has, or else the usual ones of every queue. */
record ExportMeasures(ExportFlows flows) {
    /** No drop rate: JMT runs until every measure has its samples, and drops can be very rare. */
    private static final List<QueueMeasure> USUAL = List.of(
            QueueMeasure.MEAN_LENGTH, QueueMeasure.UTILIZATION, QueueMeasure.THROUGHPUT, QueueMeasure.RESPONSE_TIME);

    List<Element> all() {
        List<Element> own = flows.network().getMeasures().stream()
                .flatMap(measure -> result(measure).stream())
                .distinct()
                .flatMap(result -> asked(result).stream())
                .toList();
        return own.isEmpty()
                ? IntStream.range(0, flows.network().getQueues().size())
                        .boxed()
                        .flatMap(queue ->
                                USUAL.stream().flatMap(kind -> asked(new Measure.OfQueue(queue, kind)).stream()))
                        .toList()
                : own;
    }

    boolean staysBehind(UserMeasure measure) {
        return result(measure).flatMap(this::asked).isEmpty();
    }

    /** The result for which the measure is only another name. */
    private Optional<Measure> result(UserMeasure measure) {
        return flows.values().measure(measure) instanceof MeasureDefinition.Derived derived
                        && derived.expression() instanceof Expression.Name name
                ? Optional.of(derived.inputs().get(name.name()))
                : Optional.empty();
    }

    private Optional<Element> asked(Measure result) {
        if (result instanceof Measure.OfQueue ofQueue) {
            Queue queue = flows.network().getQueues().get(ofQueue.queue());
            return Optional.ofNullable(type(queue, ofQueue.kind()))
                    .filter(type -> !flows.at(queue).isEmpty())
                    .map(type -> measure(queue.getName(), ofQueue.customerClass(), type));
        }
        return result instanceof Measure.OfNetwork ofNetwork
                ? Optional.ofNullable(type(ofNetwork)).map(type -> measure("", ofNetwork.customerClass(), type))
                : Optional.empty();
    }

    /** Null where JMT has none, or defines it differently. */
    private String type(Queue queue, QueueMeasure kind) {
        ExportQueues queues = new ExportQueues(flows);
        if (ExportForks.isGate(queue)) {
            return null;
        }
        return switch (kind) {
            // JMT 1.2.1 weighs the lengths wrongly when customers give up.
            case MEAN_LENGTH -> queues.hasPatience(queue) ? null : "Number of Customers";
            case UTILIZATION -> queues.isDelay(queue) ? null : "Utilization";
            case THROUGHPUT -> "Throughput";
            case RESPONSE_TIME -> queues.hasPatience(queue) ? null : "Response Time";
            case WAITING_TIME -> queues.hasPatience(queue) || ExportQueues.interrupts(queue) ? null : "Queue Time";
            case LOSS_RATE -> flows.region(queue) == null ? "Drop Rate" : null;
            default -> null;
        };
    }

    /** JMT's system times leave out those who are lost, go by the class at the end, and miss tasks that are not joined. */
    private String type(Measure.OfNetwork result) {
        Network network = flows.network();
        boolean losesNobody = network.getQueues().stream()
                        .allMatch(queue -> !new ExportQueues(flows).hasPatience(queue)
                                && flows.into(queue).stream()
                                        .allMatch(route -> !flows.canTurnAway(queue) || flows.waitsFor(route, queue)))
                && network.getRegions().stream().allMatch(region -> Parts.classesOrAnyone(network).stream()
                        .allMatch(each -> ExportRules.waits(region, each)));
        boolean switches = Parts.routes(network).anyMatch(flows::switches);
        boolean isClosed = network.getClasses().stream().anyMatch(customers -> customers.getStart() != null);
        boolean allEnter = network.getSources().stream()
                .allMatch(source -> flows.isPoisson(source)
                        || flows.entering(source) == flows.values().rate(source));
        if (!losesNobody
                || !allEnter
                || switches && (isClosed || result.customerClass() != Measure.ALL_CLASSES)
                || network.getJoins().isEmpty()
                        && Parts.routes(network).anyMatch(route -> route.getChoose() == Choice.ALL)) {
            return null;
        }
        return switch (result.kind()) {
            case THROUGHPUT -> "System Throughput";
            // For a closed class JMT's round includes the time at its start.
            case RESPONSE_TIME -> isClosed ? null : "System Response Time";
            default -> null;
        };
    }

    private Element measure(String station, int customerClass, String type) {
        String customers = customerClass == Measure.ALL_CLASSES
                ? ""
                : flows.network().getClasses().get(customerClass).getName();
        return Element.of(
                "measure",
                "alpha",
                "0.01",
                "name",
                Stream.of(station, customers, type)
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.joining("_")),
                "nodeType",
                station.isEmpty() ? "" : "station",
                "precision",
                "0.03",
                "referenceNode",
                station,
                "referenceUserClass",
                customers,
                "type",
                type,
                "verbose",
                "false");
    }
}
