package org.hindsight.engine.internal.estimation;

import java.util.Arrays;
import java.util.List;

/** Observes the mean of several exact samples that share one stream, each reading it at another shift. */
final class AntitheticObserver implements Observer {
    private final List<StateObserver> copies;
    private final double[] single;

    AntitheticObserver(List<StateObserver> copies, Variables variables) {
        this.copies = copies;
        single = new double[variables.size()];
    }

    @Override
    public void observe(long index, double[] observation, Observations batch) {
        for (StateObserver copy : copies) {
            Arrays.fill(single, 0);
            copy.observe(index, single, batch);
            for (int variable = 0; variable < single.length; variable++) {
                observation[variable] += single[variable];
            }
        }
        Arrays.setAll(observation, variable -> observation[variable] / copies.size());
        // One copy alone is a plain exact sample, which shows what the variance would have been.
        batch.singles().add(single);
    }

    @Override
    public long eventsDrawn() {
        return copies.stream().mapToLong(StateObserver::eventsDrawn).sum();
    }
}
