package org.hindsight.engine.internal.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Firings;
import org.hindsight.engine.internal.events.Flows;
import org.hindsight.engine.internal.skipping.ActiveState;
import org.hindsight.engine.internal.skipping.Dependents;
import org.hindsight.engine.internal.skipping.SumTree;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * A walk for stiff networks, which jumps from one active event to the next in continuous time. Arrivals that find no
 * room change nothing and are never drawn: they are lost at their rate for as long as that lasts.
 */
final class JumpWalk implements Walk {
    private final TrajectoryPlan plan;
    private final EventTable table;
    private final Monitor monitor;
    private final ActiveState state;
    private final SumTree active;
    /** The arrivals with several destinations, all of them full. */
    private final SumTree turnedAway;

    private final double[] timeAt;
    private final double[] since;
    private final Flows moves;
    private final Flows customs;
    private final Firings firings;
    private double arrivalsLost;

    JumpWalk(TrajectoryPlan plan, Dependents dependents, Monitor monitor) {
        this.plan = plan;
        this.monitor = monitor;
        table = plan.table();
        active = new SumTree(table.size());
        turnedAway = new SumTree(table.size());
        IntStream.range(0, table.size()).forEach(event -> changed(event, false));
        state = new ActiveState(dependents, true, this::changed);
        timeAt = new double[plan.places()];
        since = new double[table.queues()];
        moves = new Flows(table.queues());
        customs = new Flows(table.queues());
        firings = new Firings(table);
    }

    private void changed(int index, boolean isActive) {
        Event event = table.event(index);
        double perStep = event.rate() / table.totalRate();
        active.set(index, isActive ? perStep : 0);
        if (event instanceof Event.Move move && move.origin() == Event.OUTSIDE && !move.isDirectArrival()) {
            turnedAway.set(index, isActive ? 0 : perStep);
        }
    }

    @Override
    public void run(int[] start, RandomStream stream, Visitor visitor) {
        Arrays.fill(timeAt, 0);
        Arrays.fill(since, 0);
        moves.clear();
        customs.clear();
        firings.clear();
        arrivalsLost = 0;
        state.set(start);
        double end = plan.steps();
        double now = 0;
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
    }

    private void close(int queue, double now) {
        timeAt[plan.offset(queue) + state.lengths()[queue]] += now - since[queue];
        since[queue] = now;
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
    public double served() {
        return customs.served();
    }

    @Override
    public Firings firings() {
        return firings;
    }
}
