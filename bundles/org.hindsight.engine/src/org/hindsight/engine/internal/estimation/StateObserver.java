package org.hindsight.engine.internal.estimation;

import java.util.List;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Firings;
import org.hindsight.engine.internal.events.FlowTally;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.rare.Watchlist;
import org.hindsight.experiment.internal.batch.LookAhead;

/** Observes the exact sample alone. FlowTally are the rates at which customers would move in that state. */
final class StateObserver implements Observer {
    private final EventTable table;
    private final List<Reward> rewards;
    private final Variables variables;
    private final AddedVariables added;
    private final Sampler sampler;
    private final Stepper stepper;
    private final FlowTally flows;
    private final Watchlist watchlist;
    private final Firings firings;
    private final int[] state;

    StateObserver(EventTable table, List<Reward> rewards, Layout layout, Sampler sampler) {
        watchlist = layout.watchlist();
        added = layout.added();
        firings = new Firings(table);
        this.table = table;
        this.rewards = rewards;
        this.sampler = sampler;
        variables = layout.original();
        stepper = new Stepper(table);
        flows = new FlowTally(table.queues());
        state = new int[table.queues()];
    }

    @Override
    public void observe(long index, double[] observation, Observations batch) {
        sampler.sample(index, state);
        stepper.measureRates(state, flows);
        double allAbandoned = 0;
        for (int queue = 0; queue < state.length; queue++) {
            variables.addLength(observation, queue, table.network().station(queue), state[queue], 1);
            observation[variables.throughput(queue)] += flows.departures(queue);
            batch.weights().add(queue, state[queue], 1);
            int waiting =
                    Math.max(0, state[queue] - table.network().station(queue).servers());
            double abandoned = table.abandonRate(queue) * waiting;
            added.setQueue(
                    observation,
                    queue,
                    waiting,
                    flows.delayed(queue),
                    flows.refused(queue),
                    new AddedVariables.Abandonment(abandoned, flows.completed(queue)));
            allAbandoned += abandoned;
        }
        observation[variables.lost()] += flows.lost() + allAbandoned;
        observation[variables.served()] += flows.served();
        added.setNetwork(observation, flows.lostInside() + allAbandoned);
        for (int position = 0; position < rewards.size(); position++) {
            observation[variables.reward(position)] += rewards.get(position).valueAt(state);
        }
        watchlist.readTerms(state, 1, observation);
        watchlist.readRefusals(state, observation);
        // A rare event's loss would vanish in the rounding of the rates, so the flows start again.
        flows.clear();
        firings.tryAllIn(state, stepper, flows);
        watchlist.readFirings(firings, observation);
    }

    @Override
    public long eventsDrawn() {
        return sampler.eventsDrawn();
    }

    @Override
    public LookAhead lookAhead() {
        return sampler.lookAhead();
    }
}
