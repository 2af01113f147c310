package org.hindsight.spark.internal;

import org.hindsight.cli.internal.Main;
import org.hindsight.study.internal.scale.Cluster;

/**
 * The job jar's main class. In YARN's cluster mode it runs inside Spark's application master, which counts a run as good
 * only if it has made a Spark context and this method then returns. The master reports that from a shutdown hook, so
 * the process must be neither ended nor halted here. Everywhere else the exit status is what counts.
 */
public final class SparkMain {
    private SparkMain() {}

    public static void main(String[] arguments) {
        if (!SparkCluster.isInYarnMaster()) {
            Main.main(arguments);
            return;
        }
        int status;
        // The master waits only so long for a context, and a command may need one late or never.
        Cluster application = SparkCluster.startedForYarn();
        try (application) {
            status = Main.execute(arguments);
        }
        if (status != 0) {
            throw new Cluster.Failure("Hindsight ended with status " + status, "The driver's standard error says why.");
        }
    }
}
