package org.hindsight.engine.internal.estimation;

import java.util.Arrays;
import java.util.List;

/** Observes the mean of several exact samples that share one stream, each reading it at another shift. */
final class AntitheticObserver implements Observer {
    private final List<StateObserver> copies;
    private final double[] single;
    private final int averaged;

    AntitheticObserver(List<StateObserver> copies, Layout layout) {
        this.copies = copies;
        single = layout.newObservation();
        averaged = layout.watchlist().extremesStart();
    }

    @Override
    public void observe(long index, double[] observation, Observations batch) {
        for (StateObserver copy : copies) {
            Arrays.fill(single, 0);
            copy.observe(index, single, batch);
            for (int variable = 0; variable < averaged; variable++) {
                observation[variable] += single[variable];
            }
        }
        Arrays.setAll(
                observation,
                variable -> variable < averaged ? observation[variable] / copies.size() : single[variable]);

        batch.addSingle(single);
    }

    @Override
    public long eventsDrawn() {
        return copies.stream().mapToLong(StateObserver::eventsDrawn).sum();
    }
}
