package org.hindsight.engine.internal.rare;

import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.statistics.Histogram;

/** What the observations of a run have shown so far. There is at least one. */
public interface Evidence {
    long samples();

    /** For any measure that is a mean, and so neither a response time nor the loss probability. */
    Seen of(Measure measure);

    Histogram lengths(int queue);

    Sightings sightings();
}
