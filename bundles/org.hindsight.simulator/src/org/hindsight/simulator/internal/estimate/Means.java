package org.hindsight.simulator.internal.estimate;

import java.util.stream.IntStream;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.statistics.Moments;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.steady.Possibilities;

/** What a run has seen of each quantity, beside the values that the network's structure leaves it. */
final class Means {
    private static final Range ZERO = new Range(0, 0);
    private static final Range ONE = new Range(1, 1);

    private final Layout layout;
    private final CustomerNetwork network;
    private final Possibilities may;
    private final Moments moments;
    private final int[] most;
    private final boolean forks;

    Means(Layout layout, Possibilities may, Moments moments) {
        this.layout = layout;
        this.may = may;
        this.moments = moments;
        network = layout.network();
        forks = network.forks();
        most = IntStream.range(0, network.queues().size()).map(may::most).toArray();
    }

    long samples() {
        return moments.count();
    }

    Seen of(int variable, Range support) {
        return new Seen(moments.mean(variable), moments.varianceOfMean(variable), support);
    }

    Seen of(Quantity quantity, int queue, int customerClass) {
        return of(layout.of(quantity, queue, customerClass), support(quantity, queue, customerClass));
    }

    double mean(Quantity quantity, int queue, int customerClass) {
        return Math.max(0, moments.mean(layout.of(quantity, queue, customerClass)));
    }

    double mean(int variable) {
        return Math.max(0, moments.mean(variable));
    }

    /** The most customers in the queue, which may be infinite. */
    double most(int queue) {
        return most[queue] == CustomerNetwork.UNLIMITED ? Double.POSITIVE_INFINITY : most[queue];
    }

    int[] mostLengths() {
        return most.clone();
    }

    private Range support(Quantity quantity, int queue, int customerClass) {
        return Layout.isOfNetwork(quantity)
                ? ofNetwork(quantity, customerClass)
                : ofQueue(quantity, queue, customerClass);
    }

    private Range ofQueue(Quantity quantity, int queue, int customerClass) {
        QueueSpec spec = network.queues().get(queue);
        boolean visited = may.mayVisit(queue, customerClass);
        boolean stays = may.mayStay(queue, customerClass);
        return switch (quantity) {
            case LENGTH -> upTo(most(queue), stays);
            case BUSY -> upTo(Math.min(1, most(queue) / spec.servers()), stays);
            case FULL ->
                spec.capacity() == 0
                        ? ONE
                        : upTo(1, may.mayBeFull(queue) && may.mayStay(queue, CustomerNetwork.ANY_CLASS));
            case EMPTY -> stays ? Range.UNIT : ONE;
            case WAITING -> upTo(most(queue) - spec.servers(), stays && may.mayWait(queue, customerClass));
            case BLOCKED -> upTo(1, may.mayBeBlocked(queue, customerClass));
            case DELAYED -> flow(may.mayWait(queue, customerClass));
            case REFUSED -> flow(may.mayBeRefused(queue, customerClass));
            case ABANDONED -> flow(may.mayGiveUp(queue, customerClass));
            case ARRIVALS -> flow(visited || may.mayBeRefused(queue, customerClass));
            default -> flow(visited);
        };
    }

    private Range ofNetwork(Quantity quantity, int customerClass) {
        return switch (quantity) {
            case CUSTOMERS -> customers(customerClass);
            case SERVED -> flow(may.mayBeServed(customerClass));
            case LOST -> flow(mayLose(customerClass));
            default -> flow(may.mayEnter(customerClass));
        };
    }

    /** A closed population that has never been seen to change, and has no way to, is known. */
    private Range customers(int customerClass) {
        boolean all = customerClass == CustomerNetwork.ANY_CLASS;
        double population = all
                ? network.closedPopulation()
                : network.classes().get(customerClass).population();
        boolean kept = population > 0
                && !forks
                && (all ? network.sources().isEmpty() && network.events().isEmpty() : !network.changesClasses());
        if (kept && Math.abs(mean(Quantity.CUSTOMERS, 0, customerClass) - population) < 1e-9 * population) {
            return new Range(population, population);
        }
        return flow(queues().anyMatch(queue -> may.mayVisit(queue, customerClass)));
    }

    /** A task's loss can lose a customer of another class. */
    private boolean mayLose(int customerClass) {
        int whose = forks ? CustomerNetwork.ANY_CLASS : customerClass;
        return forks && network.mayStrand()
                || queues().anyMatch(queue -> may.mayBeRefused(queue, whose) || may.mayGiveUp(queue, whose));
    }

    IntStream queues() {
        return IntStream.range(0, most.length);
    }

    private static Range flow(boolean possible) {
        return upTo(Double.POSITIVE_INFINITY, possible);
    }

    private static Range upTo(double high, boolean possible) {
        return possible ? new Range(0, high) : ZERO;
    }
}
