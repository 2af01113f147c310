package org.hindsight.engine.internal.estimation;

import java.util.List;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.random.RandomStream;
import org.hindsight.engine.internal.sampling.Sampler;
import org.hindsight.engine.network.Station;

/**
 * Observes the time average of a run onward from the exact sample. The run is stationary from its first step and its
 * length is fixed beforehand, so the average is unbiased (Dopper, Gaujal and Vincent 2006, section 1).
 */
final class TrajectoryObserver implements Observer {
    private final Sampler sampler;
    private final long seed;
    private final TrajectoryPlan plan;
    private final Walk walk;
    private final List<Reward> rewards;
    private final Variables variables;
    private final int[] start;

    TrajectoryObserver(Sampler sampler, long seed, TrajectoryPlan plan, Walk walk, List<Reward> rewards) {
        this.sampler = sampler;
        this.seed = seed;
        this.plan = plan;
        this.walk = walk;
        this.rewards = rewards;
        variables = new Variables(plan.table().queues(), rewards.size());
        start = new int[variables.queues()];
    }

    @Override
    public void observe(long index, double[] observation, Observations batch) {
        sampler.sample(index, start);
        walk.run(
                start,
                RandomStream.of(seed, RandomStream.Purpose.SAMPLE, index),
                rewards.isEmpty() ? null : (state, share) -> readRewards(state, share, observation));
        double ratePerCustomer = plan.table().totalRate() / plan.steps();
        observation[variables.lost()] = walk.lost() * ratePerCustomer;
        observation[variables.served()] = walk.served() * ratePerCustomer;
        for (int queue = 0; queue < variables.queues(); queue++) {
            double service = readLengths(queue, observation, batch.weights());
            observation[variables.throughput(queue)] =
                    plan.countsDepartures(queue) ? walk.departures(queue) * ratePerCustomer : service;
        }
    }

    private void readRewards(int[] state, double share, double[] observation) {
        for (int position = 0; position < rewards.size(); position++) {
            observation[variables.reward(position)] +=
                    share * rewards.get(position).valueAt(state);
        }
    }

    /** Returns the queue's mean service rate. */
    private double readLengths(int queue, double[] observation, LengthWeights weights) {
        Station station = plan.table().network().station(queue);
        // Shortfalls are summed, so that a queue that was busy throughout gives its peak to the last bit.
        double idleServers = 0;
        double service = 0;
        double unsaturated = 0;
        for (int length = 0; length <= station.capacity(); length++) {
            double time = walk.timeAt(queue, length);
            if (time > 0) {
                double share = time / plan.steps();
                variables.addLength(observation, queue, station, length, share);
                weights.add(queue, length, time);
                if (length < station.saturationLength()) {
                    unsaturated += time;
                    service += share * station.rateAt(length);
                }
                idleServers += time * Math.max(0, station.servers() - length);
            }
        }
        double serverSteps = (double) plan.steps() * station.servers();
        observation[variables.utilization(queue)] = (serverSteps - idleServers) / serverSteps;
        service += (plan.steps() - unsaturated) / plan.steps() * station.peakRate();
        observation[variables.served()] += service * station.exitProbability();
        observation[variables.lost()] += observation[variables.full(queue)] * plan.directArrivals(queue);
        return service;
    }

    @Override
    public long eventsDrawn() {
        return sampler.eventsDrawn();
    }
}
