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
                    "trajectories (default: a time average onward from each exact sample) or samples (the exact samples alone).")
    private String estimator;

    void applyTo(Options options) {
        options.getMeasures().addAll(measures);
        Optional.ofNullable(estimator).ifPresent(options::setEstimator);
    }
}
