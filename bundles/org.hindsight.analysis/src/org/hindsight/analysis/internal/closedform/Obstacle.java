package org.hindsight.analysis.internal.closedform;

import java.util.Optional;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;

/** A feature of a model that keeps a formula from holding. Its message follows "since". */
public final class Obstacle extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Obstacle(String feature) {
        super(feature, null, false, false);
    }

    /** The first obstacle that a reading of the model meets. */
    public static Optional<String> metBy(Runnable reading) {
        try {
            reading.run();
            return Optional.empty();
        } catch (Obstacle obstacle) {
            return Optional.of(obstacle.getMessage());
        }
    }

    /** For one that shows only while solving. Another method may still take the model. */
    public LimitException asLimit() {
        return new LimitException(new Explanation(getMessage(), "solve a simpler model", Explanation.Remedy.SAMPLING));
    }
}
