package org.hindsight.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.study.internal.compile.CompiledModel;

/** Notes on numbers that are right for the model as typed, and are easily taken for something else. */
record ReadingNotes(CompiledModel model) {
    private static final int MOST_NAMED = 5;

    /** With fewer places to wait, a queue that is mostly full is what its author meant. */
    private static final int LONG_WAITING_ROOM = 10;

    /** A share that moves by less than this is not worth a figure. */
    private static final double NOTABLE_SHIFT = 0.005;

    void addTo(SteadyStateResult result) {
        overload(result).ifPresent(result.getNotes()::add);
        redrawnRoutes().ifPresent(note -> result.getNotes().add(note + (isOfLengths() ? shifts(result) : "")));
    }

    /** A queue spends its time in the upper half of a long buffer only if it is offered as much as it can pass on. */
    Optional<String> overload(SteadyStateResult result) {
        List<String> names = IntStream.range(0, model.queueCount())
                .filter(queue ->
                        isOverloaded(queue, MeasureValues.of(result.getQueues().get(queue), QueueMeasure.MEAN_LENGTH)))
                .mapToObj(this::name)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("Overloaded: " + Words.list(names, MOST_NAMED)
                        + ". A queue that is offered as much as it can pass on, or more, fills whatever room it has, so its"
                        + " mean length and response time only reflect its capacity. Add servers or lower the load.");
    }

    private boolean isOverloaded(int queue, Estimate length) {
        int capacity = model.capacity(queue);
        int servers = isOfLengths()
                ? model.network().station(queue).servers()
                : customerQueue(queue).servers();
        int room = capacity - servers;
        return room >= LONG_WAITING_ROOM
                && length.getHigh() >= capacity / 2.0 * (1 - 1e-9)
                && length.getEstimate() >= Math.max(0.45 * capacity, servers + room / 3.0)
                && (isOfLengths() || !hasOtherLimit(queue));
    }

    /** Whether a population or the customers' patience may be what sets the queue's length. */
    private boolean hasOtherLimit(int queue) {
        return model.customers().classes().stream().anyMatch(CustomerClass::isClosed)
                || customerQueue(queue).patience().stream().anyMatch(Optional::isPresent);
    }

    /** A large model that the engine takes is spared the making of its network of customers. */
    private boolean isOfLengths() {
        return model.lengthsObjection().isEmpty();
    }

    private QueueSpec customerQueue(int queue) {
        return model.customers().queues().get(queue);
    }

    /** Empty unless some queue can be blocked on one of several ways out. */
    Optional<String> redrawnRoutes() {
        List<String> names = redrawing().mapToObj(this::name).toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("At " + Words.list(names, MOST_NAMED)
                        + " a blocked customer is served again and draws its route again, so fewer take a blocking route"
                        + " than its probability says.");
    }

    private IntStream redrawing() {
        return IntStream.range(0, model.queueCount())
                .filter(queue ->
                        isOfLengths() ? redraws(model.network().station(queue)) : redraws(customerQueue(queue)));
    }

    private static boolean redraws(Station station) {
        long ways = station.routes().stream()
                        .filter(route -> route.probability() > 0)
                        .count()
                + (station.exitProbability() > 0 ? 1 : 0);
        return ways > 1 && blockingShare(station) > 0;
    }

    private static boolean redraws(QueueSpec queue) {
        return queue.routes().stream()
                .filter(route -> route.ifFull() == RouteSpec.IfFull.BLOCK)
                .map(RouteSpec::probability)
                .anyMatch(taken -> !taken.isConstant() || taken.value() > 0 && taken.value() < 1);
    }

    /** The other ways out take their share of all services, so the blocking routes take the rest of the throughput. */
    private String shifts(SteadyStateResult result) {
        List<String> shifts = new ArrayList<>();
        redrawing().filter(this::hasNoEvents).forEach(queue -> {
            Station station = model.network().station(queue);
            QueueResult row = result.getQueues().get(queue);
            double[] distribution = row.getDistribution();
            double services = IntStream.range(0, distribution.length)
                    .mapToDouble(length -> distribution[length] * station.rateAt(length))
                    .sum();
            double typed = blockingShare(station);
            double taken = 1
                    - (1 - typed)
                            * services
                            / MeasureValues.of(row, QueueMeasure.THROUGHPUT).getEstimate();
            double doubt = MeasureValues.of(row, QueueMeasure.THROUGHPUT).getHigh()
                            / MeasureValues.of(row, QueueMeasure.THROUGHPUT).getEstimate()
                    - 1;
            if (distribution.length > 0 && taken >= 0 && typed - taken > NOTABLE_SHIFT + doubt) {
                shifts.add(percent(typed) + " becomes about " + percent(taken) + " at " + name(queue));
            }
        });
        return shifts.isEmpty() ? "" : " Here " + Words.list(shifts, MOST_NAMED) + ".";
    }

    private boolean hasNoEvents(int queue) {
        return model.network().events().stream()
                .noneMatch(event -> event.queues().contains(queue));
    }

    private static double blockingShare(Station station) {
        return station.routes().stream()
                .filter(Routing::blocks)
                .mapToDouble(Routing::probability)
                .sum();
    }

    private static String percent(double share) {
        return Words.number(100 * share, 2) + "%";
    }

    private String name(int queue) {
        return "queue " + Words.quote(model.queueName(queue));
    }
}
