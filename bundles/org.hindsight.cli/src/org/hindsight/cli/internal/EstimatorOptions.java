package org.hindsight.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Option;

/** How samples become estimates, and which of those matter. */
final class EstimatorOptions {
    @Option(
            names = "--measure",
            paramLabel = "NAME",
            description =
                    "What the precision applies to, such as network.lossProbability, QUEUE.waitingTime, classes.CLASS.network.responseTime or one of the model's measures; repeatable. Default: each mean length, share and percentile.")
    private List<String> measures = new ArrayList<>();

    @Option(
            names = "--estimator",
            paramLabel = "E",
            description =
                    "With exact samples: trajectories (default: a time average onward from each exact sample), samples (the exact samples alone), antithetic (samples in groups that lean opposite ways) or reward (samples that stop once the chosen measures have coupled).")
    private String estimator;

    @Option(names = "--copies", paramLabel = "A", description = "The size of an antithetic group. Default: 2.")
    private Integer copies;

    StudyOptions applyTo(StudyOptions options) {
        StudyOptions given = options.withMeasuresNamed(measures);
        given = copies == null ? given : given.withCopies(copies);
        return estimator == null ? given : given.withEstimatorNamed(estimator);
    }
}
