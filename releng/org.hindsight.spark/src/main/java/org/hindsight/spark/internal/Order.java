package org.hindsight.spark.internal;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.spark.SparkFiles;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.study.internal.JobPlanner;
import org.hindsight.study.internal.extension.Extensions;
import org.hindsight.study.internal.scale.Cluster;
import org.hindsight.study.internal.scale.JobDescription;
import org.hindsight.study.internal.scale.PluginJars;

/**
 * What each executor is sent once for a job, and plans the job from.
 *
 * @param fingerprint of the job as the driver planned it
 */
record Order(byte[] description, byte[] plugins, String fingerprint) implements Serializable {
    /** More than a sweep has points under way. */
    private static final int MOST_PLANS = 64;
    /** The executor's latest plans and its plug-ins, by their digests. All its tasks share them. */
    private static final Map<String, Plan> PLANS = new LinkedHashMap<>();

    private static final Map<String, Extensions> PLUGINS = new ConcurrentHashMap<>();

    /** Holds a job softly, since one can always be planned again. */
    private static final class Plan {
        private SoftReference<SummableJob<?>> job = new SoftReference<>(null);

        synchronized SummableJob<?> get(Supplier<SummableJob<?>> planner) {
            SummableJob<?> planned = job.get();
            if (planned == null) {
                planned = planner.get();
                job = new SoftReference<>(planned);
            }
            return planned;
        }
    }

    /** @throws Cluster.Failure if this process would not give the driver's numbers */
    SummableJob<?> job(Monitor monitor) {
        String jars = Bytes.digest(plugins);
        Extensions own = PLUGINS.computeIfAbsent(
                jars, key -> PluginJars.unpack(plugins, Path.of(SparkFiles.getRootDirectory())));
        Plan plan;
        synchronized (PLANS) {
            plan = PLANS.computeIfAbsent(Bytes.digest(description) + jars + fingerprint, key -> new Plan());
            if (PLANS.size() > MOST_PLANS) {
                PLANS.remove(PLANS.keySet().iterator().next());
            }
        }
        return plan.get(() -> plan(own, monitor));
    }

    private SummableJob<?> plan(Extensions own, Monitor monitor) {
        SummableJob<?> job = JobPlanner.plan(JobDescription.decode(description), own, monitor);
        if (!job.fingerprint(monitor).equals(fingerprint)) {
            throw new Cluster.Failure(
                    "a Spark worker draws other samples than this machine does",
                    "Run both on the same"
                            + " Java and kind of processor, with no other release of Hindsight on their class paths.");
        }
        return job;
    }
}
