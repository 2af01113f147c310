package org.hindsight.spark.internal;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.spark.SparkFiles;
import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.batch.SummableJob;
import org.hindsight.study.internal.Recipe;
import org.hindsight.study.internal.extension.Extensions;
import org.hindsight.study.internal.scale.Cluster;
import org.hindsight.study.internal.scale.PluginJars;

/**
 * What each executor is sent once for a job, and plans the job from.
 *
 * @param fingerprint of the job as the driver planned it
 */
record Order(byte[] recipe, byte[] plugins, String fingerprint) implements Serializable {
    /** The executor's latest order, with what it made of it. All its tasks share them. */
    private static Order latest;

    private static Extensions extensions;
    private static SummableJob<?> planned;

    /** @throws Cluster.Failure if this process would not give the driver's numbers */
    SummableJob<?> job(Monitor monitor) {
        synchronized (Order.class) {
            monitor.checkCancelled();
            if (latest == null || !latest.isSame(this)) {
                Extensions own = latest != null && Arrays.equals(latest.plugins, plugins)
                        ? extensions
                        : PluginJars.unpack(plugins, Path.of(SparkFiles.getRootDirectory()));
                planned = plan(own, monitor);
                extensions = own;
                latest = this;
            }
            return planned;
        }
    }

    private boolean isSame(Order other) {
        return Arrays.equals(recipe, other.recipe)
                && Arrays.equals(plugins, other.plugins)
                && fingerprint.equals(other.fingerprint);
    }

    private SummableJob<?> plan(Extensions own, Monitor monitor) {
        SummableJob<?> job = Recipe.decode(recipe).plan(own, monitor);
        if (!job.fingerprint(monitor).equals(fingerprint)) {
            throw new Cluster.Failure("a Spark worker draws other samples than this machine does. Run both on the same"
                    + " Java and kind of processor, with no other release of Hindsight on their class paths.");
        }
        return job;
    }
}
