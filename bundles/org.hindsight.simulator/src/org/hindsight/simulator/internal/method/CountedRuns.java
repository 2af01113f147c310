package org.hindsight.simulator.internal.method;

import org.hindsight.experiment.internal.Monitor;
import org.hindsight.simulator.internal.counted.CountedRun;
import org.hindsight.simulator.internal.counted.Moves;
import org.hindsight.simulator.internal.run.Blueprint;

/** Runs that only count their customers, and take a fraction of the time. */
record CountedRuns(Moves moves, Blueprint blueprint) implements Runs {
    /** With more steps for each event, following the customers is as quick. */
    private static final double MOST_STEPS_AN_EVENT = 6;

    /** These if they suit the probe's network, and else runs of customers. */
    static Runs ifPossible(Probe probe) {
        return Moves.of(probe.network())
                .filter(moves -> moves.totalRate() <= MOST_STEPS_AN_EVENT * probe.eventRate())
                .<Runs>map(moves -> new CountedRuns(moves, probe.blueprint()))
                .orElseGet(() -> new CustomerRuns(probe.blueprint()));
    }

    @Override
    public Runs with(Blueprint other) {
        return new CountedRuns(moves, other);
    }

    @Override
    public double fitted(double time) {
        return Math.ceil(time * moves.totalRate()) / moves.totalRate();
    }

    @Override
    public double ticksAnEvent(double eventRate) {
        return moves.totalRate() / eventRate;
    }

    @Override
    public CountedRun single(long key, Monitor monitor) {
        return startingAt(0, key, monitor);
    }

    private CountedRun startingAt(double time, long key, Monitor monitor) {
        return new CountedRun(moves, blueprint.layout(), blueprint.noise(), time, key, monitor);
    }

    @Override
    public Pair<?> pair(double lag, double leastEpoch, long key, Monitor monitor) {
        CountedRun first = single(key, monitor);
        first.advanceTo(lag);
        return new Pair<>(first, startingAt(lag, key, monitor), lag, leastEpoch) {
            @Override
            boolean endEpoch() {
                return older.hasMet(younger);
            }
        };
    }
}
