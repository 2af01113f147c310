package org.hindsight.spark.internal;

import java.util.regex.Pattern;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.study.internal.extension.Extensions;
import org.hindsight.study.internal.scale.Cluster;
import org.hindsight.study.internal.scale.PluginJars;

/** Gives the command line its way to Spark. */
public final class SparkConnector implements Cluster.Connector {
    private static final String ADDRESS = "[^\\s,/]+:\\d{1,5}";
    private static final Pattern MASTERS =
            Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})])?|spark://" + ADDRESS + "(," + ADDRESS + ")*");

    @Override
    public Cluster to(String master, Extensions extensions) {
        if (!SparkCluster.isSubmitted() && !MASTERS.matcher(master).matches()) {
            throw InputException.usage(
                    Words.quote(master) + " is no Spark master that can be reached from here",
                    "Write spark://HOST:PORT, local or local[N]; for YARN or Kubernetes use spark-submit.");
        }
        return new SparkCluster(master, PluginJars.pack(extensions));
    }
}
