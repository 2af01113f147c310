package org.hindsight.engine.internal.dominating;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.UnsuitableModelException;

/**
 * The Jackson network that bounds a model with unlimited queues, and what follows from its law. It is immutable.
 *
 * <p>The kernels need a capacity for each queue, so an unlimited one gets a <i>working capacity</i> that its node all but never
 * reaches. Below it, the kernels do just what the model does. Every sample and trajectory is checked for staying below.
 */
public final class DominatingNetwork {
    /** The share of time at a working capacity, at most. It is below what a draw of 64 bits can tell from 0. */
    private static final double NEGLIGIBLE = 1e-20;

    /** The lengths that are this rare are as far as a run of usual length has to come back from. */
    private static final double RARE = 1e-4;

    /** For all working capacities together. It keeps the tables of a run within a few hundred megabytes. */
    private static final int MOST_PLACES = 10_000_000;

    private final LengthModel model;
    private final Nodes nodes;
    private final int[] capacities;

    /** Null for a queue that is no node. */
    private final NodeLaw[] laws;

    /** @throws UnsuitableModelException whose cause is the one feature for which there is none */
    public DominatingNetwork(LengthModel model) {
        this.model = model;
        nodes = new Nodes(model);
        capacities = model.declared().capacities();
        laws = new NodeLaw[capacities.length];
        int placesLeft = MOST_PLACES;
        for (int queue = 0; queue < laws.length; queue++) {
            if (nodes.contains(queue)) {
                addLaw(queue, placesLeft);
                placesLeft -= model.isUnlimited(queue) ? capacities[queue] : 0;
            }
        }
    }

    private void addLaw(int queue, int placesLeft) {
        Station station = model.declared().station(queue);
        IntToDoubleFunction rate = length -> model.leavingAt(queue, Math.min(length, station.capacity()));
        double flow = nodes.flow(queue);
        // However seldom anyone waits, the lengths at which they do must be there, or a wait would seem impossible.
        int reference = model.hasUnlimitedServers(queue) ? 1 : station.saturationLength() + 1;
        if (model.isUnlimited(queue)) {
            capacities[queue] = NodeLaw.rareLength(flow, rate, reference, NEGLIGIBLE, placesLeft);
            if (capacities[queue] > placesLeft) {
                throw Nodes.refusal(Explanation.format(
                        "%s has an unlimited capacity, and the lengths that such queues can reach add up to over %,d",
                        nodes.name(queue), MOST_PLACES));
            }
        }
        laws[queue] = new NodeLaw(flow, rate, reference, model.lastThreshold(queue, capacities[queue]));
    }

    /** By queue: its own, or its working capacity. */
    public int[] capacities() {
        return capacities.clone();
    }

    /** A length that is seldom passed in each unlimited queue, and the most that each other one comes to hold. */
    public int[] farState() {
        return IntStream.range(0, laws.length).map(this::farLength).toArray();
    }

    private int farLength(int queue) {
        return nodes.contains(queue)
                ? Math.min(capacities[queue], laws[queue].rareLength(model.isUnlimited(queue) ? RARE : NEGLIGIBLE))
                : capacities[queue];
    }

    /** In the model's unit of time, about how long a queue takes to come back from the {@link #farState}. */
    public double timeToForget(int queue) {
        if (nodes.contains(queue)) {
            return laws[queue].timeToFallFrom(farLength(queue));
        }
        double peak = model.leavingAt(queue, capacities[queue]);
        return peak == 0 ? 0 : capacities[queue] / peak;
    }

    /** The rate of customers who come to the queue, at most. */
    public double flowAtMost(int queue) {
        return nodes.contains(queue) ? nodes.flow(queue) : Double.POSITIVE_INFINITY;
    }

    /** A proven upper bound on the share of time for which the queue holds so many customers or more. */
    public double atLeast(int queue, int length) {
        return nodes.contains(queue) ? laws[queue].atLeast(length) : 1;
    }

    Nodes nodes() {
        return nodes;
    }

    NodeLaw law(int node) {
        return laws[node];
    }
}
