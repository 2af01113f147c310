package org.hindsight.engine.internal.sampling;

import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;

/** The exact samples themselves, a batch of states at a time. */
public final class StateJob implements BatchJob<int[][]> {
    private final Simulation simulation;

    public StateJob(Simulation simulation) {
        this.simulation = simulation;
    }

    @Override
    public int batchSize() {
        return BatchJob.sizeFor(
                simulation.pilot().eventsPerSample() + simulation.table().queues());
    }

    @Override
    public Worker<int[][]> newWorker(Monitor monitor) {
        Sampler sampler = simulation.newSampler(monitor);
        Worker<int[][]> worker = (firstIndex, count) -> {
            int[][] states = new int[count][];
            for (int i = 0; i < count; i++) {
                states[i] = new int[simulation.table().queues()];
                sampler.sample(firstIndex + i, states[i]);
            }
            return states;
        };
        return worker.with(sampler.lookAhead());
    }
}
