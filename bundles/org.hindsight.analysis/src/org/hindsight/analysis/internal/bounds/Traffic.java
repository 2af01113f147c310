package org.hindsight.analysis.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;

/**
 * The rates at which events can move customers when every queue works at its peak. A queue of capacity 0 is left out: a
 * route into it loses the customer or, if it blocks, does nothing. Events that never change anything, such as a route
 * back to the same queue, count in the uniformization rate alone.
 */
final class Traffic {
    /** A route from one queue to one other. */
    record Link(int from, int to, double rate, boolean blocks) {}

    /** A load this near to 1 is 1 but for rounding. */
    private static final double CRITICAL = 1e-9;

    /** Within these, the ratio of two rates neither overflows nor underflows. */
    private static final double LEAST_RATE = 1e-150;

    private static final double GREATEST_RATE = 1e150;

    private final QueueingNetwork network;
    private final double eventRate;
    private final int[] queues;
    private final double[] external;
    private final double[] inflow;
    private final double[] outflow;
    private final double[] sureOutflow;
    private final double[] leaving;
    private final List<List<Link>> linksOut = new ArrayList<>();
    private final List<List<Link>> linksIn = new ArrayList<>();
    private String firstChooser;

    Traffic(QueueingNetwork network) throws UnmetAssumption {
        if (!network.events().isEmpty()) {
            throw new UnmetAssumption("needs arrivals and services only, but has "
                    + describe(network, network.events().get(0)));
        }
        this.network = network;
        eventRate = network.uniformizationRate();
        queues = IntStream.range(0, size()).filter(queue -> capacity(queue) > 0).toArray();
        external = new double[size()];
        inflow = new double[size()];
        outflow = new double[size()];
        sureOutflow = new double[size()];
        leaving = new double[size()];
        for (int queue = 0; queue < size(); queue++) {
            linksOut.add(new ArrayList<>());
            linksIn.add(new ArrayList<>());
        }
        for (Arrivals source : network.sources()) {
            addSource(source);
        }
        for (int queue : queues) {
            addServices(queue);
        }
    }

    static String describe(QueueingNetwork network, CustomEvent event) {
        return "the " + event.label() + " at queue "
                + network.station(event.queues().get(0)).name();
    }

    private void addSource(Arrivals source) throws UnmetAssumption {
        String origin = "source " + source.name();
        for (Routing route : source.routes()) {
            double rate = rate(source.rate(), route.probability(), origin);
            List<Integer> targets = targets(route, rate, origin);
            targets.forEach(target -> inflow[target] += rate);
            if (targets.size() == 1) {
                external[targets.get(0)] += rate;
            }
        }
    }

    private void addServices(int queue) throws UnmetAssumption {
        Station station = network.station(queue);
        leaving[queue] = rate(station.peakRate(), station.exitProbability(), name(queue));
        outflow[queue] = leaving[queue];
        sureOutflow[queue] = leaving[queue];
        for (Routing route : station.routes()) {
            double rate = rate(station.peakRate(), route.probability(), name(queue));
            List<Integer> targets = targets(route, rate, name(queue));
            if (rate == 0 || targets.equals(List.of(queue)) || targets.isEmpty() && route.blocks()) {
                continue;
            }
            outflow[queue] += rate;
            sureOutflow[queue] += route.blocks() || targets.contains(queue) ? 0 : rate;
            targets.forEach(target -> inflow[target] += target == queue ? 0 : rate);
            if (targets.isEmpty()) {
                leaving[queue] += rate;
            } else if (targets.size() == 1) {
                Link link = new Link(queue, targets.get(0), rate, route.blocks());
                linksOut.get(queue).add(link);
                linksIn.get(link.to()).add(link);
            }
        }
    }

    private static double rate(double total, double probability, String origin) throws UnmetAssumption {
        if (total == 0 || probability == 0) {
            return 0;
        }
        double rate = total * probability;
        if (!(rate >= LEAST_RATE && rate <= GREATEST_RATE)) {
            throw new UnmetAssumption("needs event rates between 1e-150 and 1e150, but " + origin + " has one outside");
        }
        return rate;
    }

    private List<Integer> targets(Routing route, double rate, String origin) {
        List<Integer> targets = route.destinations().stream()
                .filter(queue -> capacity(queue) > 0)
                .toList();
        if (rate > 0 && targets.size() > 1 && firstChooser == null) {
            firstChooser = origin;
        }
        return targets;
    }

    /** The links describe the whole network only once this has passed. */
    Traffic requireBernoulliRoutes() throws UnmetAssumption {
        if (firstChooser != null) {
            throw new UnmetAssumption(
                    "needs routes with one destination, but " + firstChooser + " chooses among several");
        }
        return this;
    }

    Traffic requireSingleServers() throws UnmetAssumption {
        for (int queue : queues) {
            if (station(queue).rateAt(1) != station(queue).peakRate()) {
                throw new UnmetAssumption(
                        "needs single servers, but the rate of " + name(queue) + " grows with its length");
            }
        }
        return this;
    }

    Traffic requireLosses() throws UnmetAssumption {
        Optional<Link> blocking = firstBlockingLink();
        if (blocking.isPresent()) {
            throw new UnmetAssumption("needs losses, but " + name(blocking.get().from()) + " blocks when "
                    + name(blocking.get().to()) + " is full");
        }
        return this;
    }

    /** Requires that every queue serves faster than the given rates of arrival; the reason names the busiest. */
    void requireLoadsBelowOne(IntToDoubleFunction arrivals, String assumption) throws UnmetAssumption {
        double highest = 0;
        int busiest = 0;
        for (int queue : queues) {
            if (outflow[queue] == 0) {
                throw new UnmetAssumption("needs " + assumption + ", but no customer leaves " + name(queue));
            }
            double load = arrivals.applyAsDouble(queue) / outflow[queue];
            if (load > highest) {
                highest = load;
                busiest = queue;
            }
        }
        if (highest >= 1 - CRITICAL) {
            String state = isOverloaded(highest)
                    ? String.format(Locale.ROOT, "overloaded (load %.4g)", highest)
                    : "critical (load 1)";
            throw new UnmetAssumption("needs " + assumption + ", but " + name(busiest) + " is " + state);
        }
    }

    static boolean isOverloaded(double load) {
        return load > 1 + CRITICAL;
    }

    Optional<Link> firstBlockingLink() {
        return linksOut.stream().flatMap(List::stream).filter(Link::blocks).findFirst();
    }

    /** One term for each queue of the network, 0 for those of capacity 0. */
    double[] perQueue(IntToDoubleFunction term) {
        double[] terms = new double[size()];
        for (int queue : queues) {
            terms[queue] = term.applyAsDouble(queue);
        }
        return terms;
    }

    int size() {
        return network.size();
    }

    /** The positions of the queues that can hold a customer. */
    int[] queues() {
        return queues.clone();
    }

    Station station(int queue) {
        return network.station(queue);
    }

    int capacity(int queue) {
        return station(queue).capacity();
    }

    String name(int queue) {
        return "queue " + station(queue).name();
    }

    /** The uniformization rate Λ. */
    double eventRate() {
        return eventRate;
    }

    /** The rate of arrivals from outside whose only destination is the queue. */
    double external(int queue) {
        return external[queue];
    }

    /** Γ: the rate of all events that can add a customer. */
    double inflow(int queue) {
        return inflow[queue];
    }

    /** μ: the rate of all events that can remove a customer. */
    double outflow(int queue) {
        return outflow[queue];
    }

    /** The rate of the events that remove a customer whatever the other queues hold. */
    double sureOutflow(int queue) {
        return sureOutflow[queue];
    }

    /** The rate of the events that always take a customer out of the network. */
    double leaving(int queue) {
        return leaving[queue];
    }

    List<Link> linksOut(int queue) {
        return linksOut.get(queue);
    }

    List<Link> linksIn(int queue) {
        return linksIn.get(queue);
    }
}
