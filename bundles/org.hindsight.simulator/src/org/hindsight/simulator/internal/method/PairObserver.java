package org.hindsight.simulator.internal.method;

import org.hindsight.experiment.internal.Monitor;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.run.Blueprint;

/**
 * An observation without bias (Glynn and Rhee 2014; Jacob, O'Leary and Atchadé 2020). Time is cut into windows as long as
 * the lag. The older run is averaged over windows 1 to n. Until the two have met, what the older records beyond the younger
 * in window j is added with the weight min(1, (j - 1) / n), which makes up for all that the start still does.
 *
 * @param patience how long they may run together; then the correction is left unfinished
 */
record PairObserver(Blueprint blueprint, double lag, int windows, double leastEpoch, double patience)
        implements Observer {
    @Override
    public Outcome observe(long key, Observation into, Monitor monitor) {
        Pair pair = new Pair(blueprint, lag, leastEpoch, key, monitor);
        pair.older.read(into, 0);
        double averaged = 1 / (windows * lag);
        for (long window = 1; !pair.hasMet() && (window <= windows || pair.together() < patience); window++) {
            pair.advanceTo((window + 1) * lag);
            double correction = Math.min(window - 1, windows) * averaged;
            pair.older.read(into, correction + (window <= windows ? averaged : 0));
            pair.younger.read(into, -correction);
        }
        if (!pair.hasMet()) {
            pair.requireNoDeadlock();
            return new Outcome(pair.events(), false);
        }
        double end = (windows + 1) * lag;
        if (pair.older.now() < end) {
            pair.older.advanceTo(end);
            pair.older.read(into, averaged);
        }
        pair.older.requireNoDeadlock();
        return new Outcome(pair.events(), true);
    }
}
