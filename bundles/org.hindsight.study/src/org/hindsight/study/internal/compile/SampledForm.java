package org.hindsight.study.internal.compile;

import java.util.List;
import java.util.Optional;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.internal.measure.Reward;

/** A model as coupling from the past takes it, or why it cannot. */
public sealed interface SampledForm {
    /**
     * @param capacities by queue: its own, or the working capacity of an unlimited one
     * @param rewards the user's measures. One that is derived from other results holds its place with a constant
     * @param expense the feature for which exact samples would cost far more than a simulation, to follow "since"
     */
    record Taken(LengthModel model, int[] capacities, List<Reward> rewards, Optional<String> expense)
            implements SampledForm {}

    /** @param feature the one that stands in the way, to follow "since" */
    record Declined(String feature) implements SampledForm {}
}
