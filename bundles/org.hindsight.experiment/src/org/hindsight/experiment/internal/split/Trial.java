package org.hindsight.experiment.internal.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hindsight.experiment.internal.random.RandomStream;

/** Splitting on one ladder, on the pilot's streams: what it costs, and how its ladder and its score could be better. */
final class Trial<S> implements Restart.Listener {
    /** It goes on until its excursions are worth so many of equal weight, or it has had its events. */
    private static final double ENOUGH = 96;

    private static final long MOST_EVENTS = 1 << 26;
    private static final int STARTS = 8;

    private final Walker<S> walker;
    private final Ladder ladder;
    private final Gradient gradient;
    private final double[] timeAt;
    private final long[] lowest;
    private double sum;
    private double squares;
    private double time;
    private long events;

    /** @throws Restart.Runaway if the copies grow without end */
    Trial(Walker<S> walker, Ladder ladder, Survey<S> survey, double eventCost) {
        this.walker = walker;
        this.ladder = ladder;
        gradient = new Gradient(survey.features(), ladder);
        timeAt = new double[ladder.top() + 1];
        lowest = new long[timeAt.length];
        Arrays.fill(lowest, Long.MAX_VALUE);
        Restart<S> restart = new Restart<>(walker, ladder, this);
        long first = walker.events();
        long most = (long) (MOST_EVENTS / eventCost);
        for (int start = 0; events < most && (start < STARTS || sightings() < ENOUGH); start++) {
            S state = survey.states().get((int) Long.remainderUnsigned(
                    RandomStream.mix(start + 1L), survey.states().size()));
            restart.from(state, survey.span() / STARTS, 4 * most);
            time += survey.span() / STARTS;
            events = walker.events() - first;
        }
    }

    @Override
    public void spent(int level, double spent) {
        timeAt[level] += spent;
    }

    @Override
    public void split(int level, double yield) {
        lowest[level] = Math.min(lowest[level], walker.score());
        gradient.add(level, walker.lengths(), walker.score(), yield);
    }

    @Override
    public void excursionEnded(double yield) {
        sum += yield;
        squares += yield * yield;
    }

    /** How many excursions of equal weight would have shown as much. */
    double sightings() {
        return sum == 0 ? 0 : sum * sum / squares;
    }

    boolean sawEnough() {
        return sightings() >= ENOUGH;
    }

    double estimate() {
        return sum / time;
    }

    /** That of the integral, for each unit of time. */
    double variance() {
        return squares / time;
    }

    double eventsAUnitOfTime() {
        return events / time;
    }

    /** The events for each sighting. */
    double cost() {
        return events / sightings();
    }

    Gradient gradient() {
        return gradient;
    }

    /** The ladder with the same score, and thresholds by the shares that this trial has measured. */
    Ladder polished() {
        List<Ladder.Rung> rungs = new ArrayList<>();
        double above = 0;
        for (int level = ladder.top(); level > 0; level--) {
            above += timeAt[level] * StrictMath.pow(Ladder.COPIES, -level);
            if (lowest[level] == Long.MAX_VALUE) {
                return ladder;
            }
            if (above > 0 && (rungs.isEmpty() || lowest[level] < rungs.get(0).score())) {
                rungs.add(0, new Ladder.Rung(lowest[level], StrictMath.log(Math.min(1, above / time))));
            }
        }
        return Ladder.through(rungs, ladder.weights(), ladder.attentiveFrom());
    }
}
