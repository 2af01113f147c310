package org.hindsight.experiment.internal.batch;

import java.util.concurrent.CancellationException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * Work over the sample indexes, cut into batches whose results depend on their indexes alone. With a fixed batch size
 * and a fixed order of merging, who computes a batch cannot change a digit.
 *
 * @param <B> a batch's result
 */
public interface BatchJob<B> {
    /** Around a millisecond of work: enough to hide the hand-over, and little to lose at a stop. */
    double EVENTS_PER_BATCH = 1 << 19;

    int batchSize();

    /** A worker for one thread. It gives up with a {@link CancellationException} when the monitor says so. */
    Worker<B> newWorker(Monitor monitor);

    /** Roughly the memory that a worker holds, so that many threads do not exhaust the heap on a huge model. */
    default long bytesPerWorker() {
        return 0;
    }

    /** The batch size for samples that cost so many events each. */
    static int sizeFor(double eventsPerSample) {
        int size = (int) Math.max(1, Math.min(4096, EVENTS_PER_BATCH / eventsPerSample));
        // Samplers take a group of neighbouring indexes at a time.
        return size < RandomStream.GROUP ? size : size - size % RandomStream.GROUP;
    }

    /** Computes batches, one at a time. */
    interface Worker<B> {
        B compute(long firstIndex, int count);

        default LookAhead lookAhead() {
            return LookAhead.NONE;
        }

        /** This worker, with a way to tell it what comes. */
        default Worker<B> with(LookAhead ahead) {
            Worker<B> plain = this;
            return new Worker<>() {
                @Override
                public B compute(long firstIndex, int count) {
                    return plain.compute(firstIndex, count);
                }

                @Override
                public LookAhead lookAhead() {
                    return ahead;
                }
            };
        }
    }
}
