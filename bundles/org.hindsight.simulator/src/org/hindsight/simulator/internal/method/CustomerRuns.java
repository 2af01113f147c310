package org.hindsight.simulator.internal.method;

import java.util.Arrays;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.simulator.internal.clock.SplitMix;
import org.hindsight.simulator.internal.run.Blueprint;
import org.hindsight.simulator.internal.run.Run;

/** Runs that follow each customer, which any network can have. */
record CustomerRuns(Blueprint blueprint) implements Runs {
    @Override
    public Runs with(Blueprint other) {
        return new CustomerRuns(other);
    }

    @Override
    public Run single(long key, Monitor monitor) {
        return new Run(blueprint, 0, SplitMix.childKey(key, 0), monitor).begin();
    }

    @Override
    public Pair<Run> pair(double lag, double leastEpoch, long key, Monitor monitor) {
        Run older = single(key, monitor);
        older.advanceTo(lag);
        Run younger = new Run(blueprint, lag, SplitMix.childKey(key, 1), monitor);
        younger.followSources(older);
        return new CustomerPair(older, younger.begin(), lag, leastEpoch, key);
    }

    private static final class CustomerPair extends Pair<Run> {
        private final long key;
        private long epoch;
        private int[] turnsAhead;
        private boolean stirred;

        CustomerPair(Run older, Run younger, double lag, double leastEpoch, long key) {
            super(older, younger, lag, leastEpoch);
            this.key = key;
            beginEpoch();
        }

        @Override
        boolean endEpoch() {
            boolean met = older.hasMet(younger);
            if (met) {
                older.draws().goAlone(SplitMix.childKey(key, 2));
            } else {
                beginEpoch();
            }
            return met;
        }

        private void beginEpoch() {
            epoch++;
            long sharedKey = SplitMix.childKey(key, 3);
            older.draws().couple(sharedKey, epoch);
            if (needsStirring()) {
                younger.draws().goAlone(SplitMix.childKey(key, 3 + epoch));
            } else {
                younger.draws().couple(sharedKey, epoch);
            }
        }

        /** Round robins that are out of turn stay so on shared draws. An epoch on its own draws shifts the younger's. */
        private boolean needsStirring() {
            int[] before = turnsAhead;
            turnsAhead = older.turnsAhead(younger);
            stirred = !stirred
                    && Arrays.equals(before, turnsAhead)
                    && Arrays.stream(turnsAhead).anyMatch(ahead -> ahead != 0);
            return stirred;
        }
    }
}
