package org.hindsight.simulator.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.split.Walker;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.run.Census;
import org.hindsight.simulator.internal.run.Run;

/**
 * An observation without bias (Glynn and Rhee 2014; Jacob, O'Leary and Atchadé 2020). Time is cut into windows as long as
 * the lag. The older run is averaged over windows 1 to n. Until the two have met, what the older records beyond the younger
 * in window j is added with the weight min(1, (j - 1) / n), which makes up for all that the start still does.
 *
 * @param patience how long they may run together; then the correction is left unfinished
 */
record PairObserver(double lag, int windows, double leastEpoch, double patience) implements Observer {
    @Override
    public Outcome observe(Runs runs, long key, Observation into, Monitor monitor) {
        Pair<?> pair = runs.pair(lag, leastEpoch, key, monitor);
        pair.older.read(into, 0);
        pair.older.readControls(into, 0);
        double averaged = 1 / (windows * lag);
        for (long window = 1; !pair.hasMet() && (window <= windows || pair.together() < patience); window++) {
            pair.advanceTo((window + 1) * lag);
            double correction = Math.min(window - 1, windows) * averaged;
            pair.older.read(into, correction + (window <= windows ? averaged : 0));
            pair.younger.read(into, -correction);
            pair.older.readControls(into, window <= windows ? averaged : 0);
        }
        if (!pair.hasMet()) {
            pair.requireNoDeadlock();
            return new Outcome(pair.events(), false);
        }
        double end = (windows + 1) * lag;
        if (pair.older.now() < end) {
            pair.older.advanceTo(end);
            pair.older.read(into, averaged);
            pair.older.readControls(into, averaged);
        }
        pair.older.requireNoDeadlock();
        return new Outcome(pair.events(), true);
    }

    /** The older run after a lag together, and at each later lag until they have met, the older less the younger. */
    @Override
    public List<Walker.Start<Census>> starts(CustomerRuns runs, long key, Monitor monitor) {
        Pair<Run> pair = runs.pair(lag, leastEpoch, key, monitor);
        pair.advanceTo(2 * lag);
        pair.older.advanceTo(2 * lag);
        List<Walker.Start<Census>> starts =
                new ArrayList<>(List.of(new Walker.Start<>(Census.exactlyOf(pair.older), 1)));
        if (!pair.hasMet()) {
            // A census may reorder a run's customers, and the two must fare alike.
            Census.exactlyOf(pair.younger);
        }
        for (long window = 3; !pair.hasMet(); window++) {
            if (pair.together() > patience) {
                throw new LimitException(
                        "a pair of runs did not meet, so splitting has no start without bias",
                        "use --method warm-up, or --estimator trajectories");
            }
            pair.advanceTo(window * lag);
            if (!pair.hasMet()) {
                starts.add(new Walker.Start<>(Census.exactlyOf(pair.older), 1));
                starts.add(new Walker.Start<>(Census.exactlyOf(pair.younger), -1));
            }
        }
        return starts;
    }
}
