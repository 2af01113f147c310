package org.hindsight.study.internal.scale;

import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.study.internal.extension.Extensions;

/** Other machines that compute a study's samples. */
public interface Cluster extends AutoCloseable {
    /** A runner for the one job that the description plans. It throws {@link Failure} if the cluster lets it down. */
    BlockRunner runnerFor(JobDescription description);

    @Override
    void close();

    /** Found through {@link java.util.ServiceLoader}, so that nothing else needs Spark on its class path. */
    interface Connector {
        /** The cluster is first spoken to when it is given work, so that a bad model is refused without it. */
        Cluster to(String master, Extensions extensions);
    }

    /** The cluster could not be reached or could not do the work. The message says which, and what to do. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String message) {
            super(message);
        }
    }
}
