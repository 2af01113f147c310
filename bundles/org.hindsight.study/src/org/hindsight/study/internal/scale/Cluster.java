package org.hindsight.study.internal.scale;

import java.util.ServiceLoader;
import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.study.internal.extension.Extensions;

/** Other machines that compute a study's samples. */
public interface Cluster extends AutoCloseable {
    /** A runner for the one job that the description plans. It throws {@link Failure} if the cluster lets it down. */
    BlockRunner runnerFor(JobDescription description);

    @Override
    void close();

    /** @throws InputException if Spark is not on the class path */
    static Cluster at(String master, Extensions extensions) {
        return ServiceLoader.load(Connector.class, Cluster.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                        () -> InputException.usage(
                                "Spark is not part of this installation",
                                "Use ./hindsight in a checkout, which fetches it, or give hindsight-spark.jar to spark-submit."))
                .to(master, extensions);
    }

    /** Found through {@link ServiceLoader}, so that nothing else needs Spark on its class path. */
    interface Connector {
        /** The cluster is first spoken to when it is given work, so that a bad model is refused without it. */
        Cluster to(String master, Extensions extensions);
    }

    /** The cluster could not be reached or could not do the work. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final String what;
        private final String mend;

        /** @param what the cause, without its full stop */
        public Failure(String what, String mend) {
            super(what + ". " + mend);
            this.what = what;
            this.mend = mend;
        }

        public Problem problem() {
            return new Problem(Severity.ERROR, "", 0, what, mend);
        }
    }
}
