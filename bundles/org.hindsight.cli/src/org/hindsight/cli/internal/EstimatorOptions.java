package org.hindsight.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hindsight.model.results.Options;
import picocli.CommandLine.Option;

/** How samples become estimates, and which of those matter. */
final class EstimatorOptions {
    @Option(
            names = "--measure",
            paramLabel = "NAME",
            description =
                    "What the precision applies to, such as network.lossProbability or QUEUE.responseTime; repeatable. Default: each mean length.")
    private List<String> measures = new ArrayList<>();

    @Option(
            names = "--estimator",
            paramLabel = "E",
            description =
                    "trajectories (default: a time average onward from each exact sample), samples (the exact samples alone), antithetic (samples in groups that lean opposite ways) or reward (samples that stop once the chosen measures have coupled).")
    private String estimator;

    @Option(names = "--copies", paramLabel = "A", description = "The size of an antithetic group. Default: 2.")
    private Integer copies;

    void applyTo(Options options) {
        Optional.ofNullable(copies).ifPresent(options::setCopies);
        options.getMeasures().addAll(measures);
        Optional.ofNullable(estimator).ifPresent(options::setEstimator);
    }
}
