package org.hindsight.engine.internal.estimation;

import java.util.List;
import java.util.Optional;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.rare.Watchlist;
import org.hindsight.engine.internal.trajectory.Trajectory;
import org.hindsight.engine.internal.trajectory.TrajectoryPlan;
import org.hindsight.engine.internal.trajectory.TrajectorySource;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.batch.LookAhead;
import org.hindsight.experiment.internal.statistics.Histograms;

/**
 * Observes the time average of a run onward from the exact sample. The run is stationary from its first step and its
 * length is fixed beforehand, so the average is unbiased (Dopper, Gaujal and Vincent 2006, section 1).
 */
final class TrajectoryObserver implements Observer {
    private final TrajectorySource trajectories;
    private final TrajectoryPlan plan;
    private final List<Reward> rewards;
    private final Variables variables;
    private final AddedVariables added;
    private final Watchlist watchlist;
    private final TrajectorySource.StateReader reader;

    /** What one counted customer adds to a rate. */
    private final double ratePerCustomer;

    private final Optional<ControlReadings> controls;

    TrajectoryObserver(
            TrajectorySource trajectories,
            TrajectoryPlan plan,
            List<Reward> rewards,
            Layout layout,
            Optional<ControlReadings> controls) {
        this.controls = controls;
        watchlist = layout.watchlist();
        added = layout.added();
        this.trajectories = trajectories;
        this.plan = plan;
        this.rewards = rewards;
        variables = layout.original();
        ratePerCustomer = plan.table().totalRate() / plan.steps();
        TrajectorySource.StateReader ofRewards = rewards.isEmpty() ? null : this::readRewards;
        reader = controls.map(own -> own.newReader(plan, ofRewards)).orElse(ofRewards);
    }

    @Override
    public void observe(long index, double[] observation, Observations batch) {
        read(trajectories.trajectory(index, reader, observation), observation, batch);
        controls.ifPresent(own -> own.finish(plan, observation));
    }

    /** Adds all but the rewards to an observation. */
    private void read(Trajectory trajectory, double[] observation, Observations batch) {
        observation[variables.lost()] = trajectory.lost() * ratePerCustomer;
        observation[variables.served()] = trajectory.served() * ratePerCustomer;
        watchlist.readCountedLosses(trajectory.lost(), trajectory.firings(), observation);
        watchlist.readFirings(trajectory.firings(), observation);
        double abandoned = 0;
        for (int queue = 0; queue < variables.queues(); queue++) {
            abandoned += readQueue(trajectory, queue, observation, batch.weights());
        }
        observation[variables.lost()] += abandoned;
        added.setNetwork(observation, (trajectory.lost() - trajectory.refusedOnEntry()) * ratePerCustomer + abandoned);
    }

    private void readRewards(int[] state, double share, double[] observation) {
        for (int position = 0; position < rewards.size(); position++) {
            observation[variables.reward(position)] +=
                    share * rewards.get(position).valueAt(state);
        }
        watchlist.readTerms(state, share, observation);
    }

    /** Returns the rate of those who gave up. */
    private double readQueue(Trajectory trajectory, int queue, double[] observation, Histograms weights) {
        Station station = plan.table().network().station(queue);
        // Shortfalls are summed, so that a queue that was busy throughout gives its peak to the last bit.
        double idleServers = 0;
        double service = 0;
        double unsaturated = 0;
        double waiting = 0;
        double delayed = 0;
        for (int length = 0; length <= station.capacity(); length++) {
            double time = trajectory.timeAt(queue, length);
            if (time > 0) {
                plan.table().requireRoom(queue, length);
                double share = time / plan.steps();
                variables.addLength(observation, queue, station, length, share);
                weights.add(queue, length, time);
                if (length < station.saturationLength()) {
                    unsaturated += time;
                    service += share * station.rateAt(length);
                }
                idleServers += time * Math.max(0, station.servers() - length);
                if (length > station.servers()) {
                    waiting += share * (length - station.servers());
                    delayed += share * station.rateAt(length);
                }
            }
        }
        double serverSteps = (double) plan.steps() * station.servers();
        observation[variables.utilization(queue)] = (serverSteps - idleServers) / serverSteps;
        service += (plan.steps() - unsaturated) / plan.steps() * station.peakRate();
        observation[variables.served()] += service * station.exitProbability();
        double refusedDirectly = observation[variables.full(queue)] * plan.directArrivals(queue);
        observation[variables.lost()] += refusedDirectly;
        boolean counts = plan.countsDepartures(queue);
        double abandoned = plan.table().abandonRate(queue) * waiting;
        double departures = counts ? trajectory.departures(queue) * ratePerCustomer : service + abandoned;
        observation[variables.throughput(queue)] = departures;
        added.setQueue(
                observation,
                queue,
                waiting,
                counts ? trajectory.delayed(queue) * ratePerCustomer : delayed + abandoned,
                refusedDirectly + trajectory.refused(queue) * ratePerCustomer,
                new AddedVariables.Abandonment(abandoned, counts ? departures - abandoned : service));
        return abandoned;
    }

    @Override
    public long eventsDrawn() {
        return trajectories.eventsDrawn();
    }

    @Override
    public LookAhead lookAhead() {
        return trajectories.lookAhead();
    }
}
