package org.hindsight.engine.internal.estimation;

import java.util.List;
import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.random.EventSource;
import org.hindsight.engine.internal.random.RandomStream;
import org.hindsight.engine.internal.sampling.Sampler;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.network.Station;

/**
 * Observes the time average of a run onward from the exact sample. The run is stationary from its first step and its
 * length is fixed beforehand, so the average is unbiased (Dopper, Gaujal and Vincent 2006, section 1).
 */
final class TrajectoryObserver implements Observer {
    private final Simulation simulation;
    private final TrajectoryPlan plan;
    private final List<Reward> rewards;
    private final Monitor monitor;
    private final Variables variables;
    private final Sampler sampler;
    private final Walk walk;
    private final int[] events = new int[EventSource.BLOCK];

    TrajectoryObserver(Simulation simulation, TrajectoryPlan plan, Walk walk, List<Reward> rewards, Monitor monitor) {
        this.simulation = simulation;
        this.plan = plan;
        this.walk = walk;
        this.rewards = rewards;
        this.monitor = monitor;
        variables = new Variables(plan.table().queues(), rewards.size());
        sampler = simulation.newSampler(monitor);
    }

    @Override
    public void observe(long index, double[] observation, LengthWeights weights) {
        sampler.sample(index, walk.state());
        RandomStream stream = RandomStream.of(simulation.seed(), RandomStream.Purpose.SAMPLE, index);
        int stretch = Math.min(events.length, plan.rewardStride());
        walk.start();
        for (long time = 0; time < plan.steps(); time += events.length) {
            monitor.checkCancelled();
            simulation.source().draw(stream, time, events.length, events);
            for (int from = 0; from < events.length; from += stretch) {
                if ((time + from & plan.rewardStride() - 1) == 0) {
                    readRewards(observation);
                }
                walk.advance(events, from, from + stretch, time);
            }
        }
        walk.finish();
        for (int position = 0; position < rewards.size(); position++) {
            observation[variables.reward(position)] /= plan.steps() / plan.rewardStride();
        }
        double ratePerCustomer = plan.table().totalRate() / plan.steps();
        observation[variables.lost()] = walk.lost() * ratePerCustomer;
        observation[variables.served()] = walk.served() * ratePerCustomer;
        for (int queue = 0; queue < variables.queues(); queue++) {
            double service = readLengths(queue, observation, weights);
            observation[variables.throughput(queue)] =
                    plan.countsDepartures(queue) ? walk.departures(queue) * ratePerCustomer : service;
        }
    }

    private void readRewards(double[] observation) {
        for (int position = 0; position < rewards.size(); position++) {
            observation[variables.reward(position)] += rewards.get(position).valueAt(walk.state());
        }
    }

    /** Returns the queue's mean service rate. */
    private double readLengths(int queue, double[] observation, LengthWeights weights) {
        Station station = plan.table().network().station(queue);
        // Shortfalls are summed, so that a queue that was busy throughout gives its peak to the last bit.
        double idleServers = 0;
        double service = 0;
        long unsaturated = 0;
        for (int length = 0; length <= station.capacity(); length++) {
            long time = walk.timeAt(queue, length);
            if (time > 0) {
                double share = (double) time / plan.steps();
                variables.addLength(observation, queue, station, length, share);
                weights.add(queue, length, time);
                if (length < station.saturationLength()) {
                    unsaturated += time;
                    service += share * station.rateAt(length);
                }
                idleServers += (double) time * Math.max(0, station.servers() - length);
            }
        }
        double serverSteps = (double) plan.steps() * station.servers();
        observation[variables.utilization(queue)] = (serverSteps - idleServers) / serverSteps;
        service += (double) (plan.steps() - unsaturated) / plan.steps() * station.peakRate();
        observation[variables.served()] += service * station.exitProbability();
        observation[variables.lost()] += observation[variables.full(queue)] * plan.directArrivals(queue);
        return service;
    }
}
