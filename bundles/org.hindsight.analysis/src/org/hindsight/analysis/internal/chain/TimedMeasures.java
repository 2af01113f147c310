package org.hindsight.analysis.internal.chain;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.chain.rules.Journal;
import org.hindsight.analysis.internal.waiting.FirstComeQueue;
import org.hindsight.analysis.internal.waiting.FirstComeTimes;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.RegionSpec;

/** The shares and percentiles that follow from the lengths that customers find. */
final class TimedMeasures {
    private final CustomerNetwork network;
    private final Means means;

    TimedMeasures(CustomerNetwork network, Means means) {
        this.network = network;
        this.means = means;
    }

    /** A reason that holds whichever classes turn out to come to the queue. */
    static Optional<String> objectionTo(CustomerNetwork network, MeasureSpec.Time time) {
        if (isThroughNetwork(network, time)) {
            return Optional.of("the chain gives the law of a time at one queue, and not through a network");
        }
        List<Optional<String>> byClass = IntStream.range(0, network.classes().size())
                .mapToObj(each -> FirstComeQueue.objectionTo(network, queueOf(time), List.of(each)))
                .toList();
        return byClass.stream().allMatch(Optional::isPresent) ? byClass.get(0) : Optional.empty();
    }

    private static boolean isThroughNetwork(CustomerNetwork network, MeasureSpec.Time time) {
        return time.queue() == MeasureSpec.Time.NETWORK && !isOneVisit(network);
    }

    Optional<String> whyMissing(MeasureSpec.Time time) {
        if (isThroughNetwork(network, time)) {
            return objectionTo(network, time);
        }
        int queue = queueOf(time);
        List<Integer> classes = classesAt(queue);
        if (classes.isEmpty()) {
            return Optional.empty();
        }
        if (classes.stream().anyMatch(each -> means.flow(Journal.Happening.HELD, queue, each) > 0)) {
            return Optional.of("customers are blocked in queue '"
                    + network.queues().get(queue).name() + "'");
        }
        return FirstComeQueue.objectionTo(network, queue, classes);
    }

    /** Whether a customer's time in the network is that of one visit to its only queue. */
    private static boolean isOneVisit(CustomerNetwork network) {
        return network.queues().size() == 1
                && network.queues().get(0).routes().isEmpty()
                && network.joins().isEmpty()
                && !network.forks()
                && network.regions().stream().noneMatch(RegionSpec::waits);
    }

    private static int queueOf(MeasureSpec.Time time) {
        return time.queue() == MeasureSpec.Time.NETWORK ? 0 : time.queue();
    }

    private List<Integer> classesAt(int queue) {
        return IntStream.range(0, network.classes().size())
                .filter(each -> means.flow(Journal.Happening.ADMITTED, queue, each) > 0)
                .boxed()
                .toList();
    }

    /** Of a share or percentile that is not missing; NaN if it is about nobody. */
    double valueOf(MeasureSpec measure) {
        MeasureSpec.Time time = measure.timed().orElseThrow();
        int queue = queueOf(time);
        List<Integer> asked = classesAt(queue).stream()
                .filter(each -> time.customerClass() == CustomerNetwork.ANY_CLASS || time.customerClass() == each)
                .toList();
        if (asked.isEmpty()) {
            return Double.NaN;
        }
        Histogram found = new Histogram();
        for (int customerClass : asked) {
            double[] ofClass = means.found(queue, customerClass).toArray();
            for (int length = 0; length < ofClass.length; length++) {
                found.add(length, ofClass[length]);
            }
        }
        return new FirstComeTimes(FirstComeQueue.of(network.queues().get(queue), asked.get(0)), found.toArray())
                .valueOf(measure);
    }
}
