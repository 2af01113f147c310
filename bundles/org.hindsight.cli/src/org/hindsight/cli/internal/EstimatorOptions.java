package org.hindsight.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Mixin;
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
                    "auto (default: trajectories, or splitting where a chosen measure is too rare for them), trajectories (time averages) or splitting (for a rare full probability, loss or condition); with exact samples also samples (the exact samples alone), antithetic (samples in groups that lean opposite ways) or reward (samples that stop once the chosen measures have coupled).")
    private String estimator;

    @Option(names = "--copies", paramLabel = "A", description = "The size of an antithetic group. Default: 2.")
    private Integer copies;

    @Mixin
    private ControlsOption controls = new ControlsOption();

    StudyOptions applyTo(StudyOptions options) {
        StudyOptions given = controls.applyTo(options).withMeasuresNamed(measures);
        given = copies == null ? given : given.withCopies(copies);
        return estimator == null ? given : given.withEstimatorNamed(estimator);
    }
}
