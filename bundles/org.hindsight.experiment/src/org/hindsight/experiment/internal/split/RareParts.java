package org.hindsight.experiment.internal.split;

import java.util.List;
import java.util.Optional;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Quantity;

/** A method's way to take its rare means apart. */
public interface RareParts {
    /** Whether a measure is of a kind that splitting is for: a full probability, a loss, or one of the user's. */
    static boolean isOfRareKind(Measure measure) {
        Quantity first = measure.formula().first();
        return measure instanceof Measure.OfReward
                || first == Quantity.FULL
                || first == Quantity.REFUSED
                || first == Quantity.LOST;
    }

    /** Why a measure of such a kind cannot be split in this model, to follow "since". */
    Optional<String> objectionTo(Measure measure);

    /** The parts whose means add up to the first one of a measure to which there is no objection. */
    List<Terrain<?>> of(Measure measure);

    /** How many of the engine's events take as long as one of the walkers'. */
    double eventCost();
}
