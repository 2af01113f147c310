package org.hindsight.engine.internal.trajectory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Firings;
import org.hindsight.engine.internal.events.FlowTally;
import org.hindsight.engine.internal.skipping.ActiveState;
import org.hindsight.engine.internal.skipping.Dependents;
import org.hindsight.engine.internal.skipping.SumTree;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * Simulates the jump chain of a stiff network: it goes from one active event to the next, in continuous time. Arrivals
 * that find no room change nothing and are never drawn: they are lost at their rate for as long as that lasts.
 */
public final class JumpChainSimulator implements TrajectorySimulator {
    private final TrajectoryPlan plan;
    private final EventTable table;
    private final Monitor monitor;
    private final ActiveState state;
    private final SumTree active;
    /** The arrivals with several destinations, all of them full. */
    private final SumTree turnedAway;

    private final double[] timeAt;
    private final double[] since;
    private final FlowTally moves;
    private final FlowTally customs;
    private final Firings firings;
    /** The arrivals with several destinations. */
    private final int[] choosingArrivals;
    /** By event, for those arrivals: since when all their destinations have been full. */
    private final double[] turnedAwaySince;

    private final double[] arrivalsRefused;
    private double arrivalsLost;
    private double now;

    public JumpChainSimulator(TrajectoryPlan plan, Dependents dependents, Monitor monitor) {
        this.plan = plan;
        this.monitor = monitor;
        table = plan.table();
        active = new SumTree(table.size());
        turnedAway = new SumTree(table.size());
        choosingArrivals = IntStream.range(0, table.size())
                .filter(event -> isChoosingArrival(table.event(event)))
                .toArray();
        turnedAwaySince = new double[Arrays.stream(choosingArrivals).max().orElse(-1) + 1];
        arrivalsRefused = new double[table.queues()];
        IntStream.range(0, table.size()).forEach(event -> changed(event, false));
        state = new ActiveState(dependents, true, this::changed);
        timeAt = new double[plan.places()];
        since = new double[table.queues()];
        moves = new FlowTally(table.queues());
        customs = new FlowTally(table.queues());
        firings = new Firings(table);
    }

    private void changed(int index, boolean isActive) {
        Event event = table.event(index);
        double perStep = event.rate() / table.totalRate();
        active.set(index, isActive ? perStep : 0);
        if (isChoosingArrival(event)) {
            turnedAway.set(index, isActive ? 0 : perStep);
            if (isActive) {
                countRefused(index);
            } else {
                turnedAwaySince[index] = now;
            }
        }
    }

    private static boolean isChoosingArrival(Event event) {
        return event instanceof Event.Move move && move.origin() == Event.OUTSIDE && !move.isDirectArrival();
    }

    /** Ends a stretch of time in which this arrival found no room. */
    private void countRefused(int event) {
        Event.Move move = (Event.Move) table.event(event);
        arrivalsRefused[move.lastDestination()] += (now - turnedAwaySince[event]) * move.rate() / table.totalRate();
    }

    @Override
    public void run(int[] start, RandomStream stream, Visitor visitor) {
        Arrays.fill(timeAt, 0);
        Arrays.fill(since, 0);
        moves.clear();
        customs.clear();
        firings.clear();
        arrivalsLost = 0;
        now = 0;
        Arrays.fill(arrivalsRefused, 0);
        Arrays.fill(turnedAwaySince, 0);
        state.set(start);
        double end = plan.steps();
        for (long drawn = 0; ; drawn += 2) {
            if (drawn % EventSource.BLOCK == 0) {
                monitor.checkCancelled();
            }
            double wait = -StrictMath.log(1 - RandomStream.uniform(stream.bitsAt(drawn))) / active.total();
            boolean last = !(now + wait < end);
            double stay = last ? end - now : wait;
            now += stay;
            arrivalsLost += stay * turnedAway.total();
            if (visitor != null) {
                visitor.visit(state.lengths(), stay / end);
            }
            if (last) {
                break;
            }
            int event = active.find(RandomStream.uniform(stream.bitsAt(drawn + 1)) * active.total());
            for (int queue : table.event(event).touched()) {
                close(queue, now);
            }
            firings.begin(event, state.lengths(), customs);
            state.apply(event, table.event(event) instanceof Event.Move ? moves : customs);
            firings.end(event, state.lengths(), customs);
        }
        for (int queue = 0; queue < since.length; queue++) {
            close(queue, end);
        }
        for (int event : choosingArrivals) {
            if (!state.isActive(event)) {
                countRefused(event);
            }
        }
    }

    private void close(int queue, double time) {
        timeAt[plan.offset(queue) + state.lengths()[queue]] += time - since[queue];
        since[queue] = time;
    }

    @Override
    public double timeAt(int queue, int length) {
        return timeAt[plan.offset(queue) + length];
    }

    @Override
    public double departures(int queue) {
        return moves.departures(queue) + customs.departures(queue);
    }

    @Override
    public double lost() {
        return arrivalsLost + moves.lost() + customs.lost();
    }

    @Override
    public double refused(int queue) {
        return arrivalsRefused[queue] + moves.refused(queue) + customs.refused(queue);
    }

    @Override
    public double refusedOnEntry() {
        return arrivalsLost + moves.refusedOnEntry() + customs.refusedOnEntry();
    }

    @Override
    public double delayed(int queue) {
        return moves.delayed(queue) + customs.delayed(queue);
    }

    @Override
    public double served() {
        return customs.served();
    }

    @Override
    public Firings firings() {
        return firings;
    }
}
