package org.hindsight.analysis.internal.closedform;

import java.util.Optional;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;

/** The values of a method that writes out no chain. */
record ClosedFormValues(String method, String reason, Figures figures, UserMeasures userMeasures)
        implements ExactValues {
    @Override
    public Interval value(Measure measure) {
        double value = measure instanceof Measure.BuiltIn builtIn
                ? figures.value(builtIn)
                : userMeasures.value(measure.place());
        return Double.isFinite(value) ? Interval.exactly(value) : Interval.UNDEFINED;
    }

    @Override
    public double[] distribution(int queue) {
        return figures.distribution(queue);
    }

    @Override
    public Optional<String> whyMissing(Measure measure) {
        return measure instanceof Measure.BuiltIn builtIn
                ? figures.whyMissing(builtIn)
                : userMeasures.whyMissing(measure.place());
    }

    @Override
    public Optional<ChainFacts> chain() {
        return Optional.empty();
    }
}
