package org.hindsight.engine.internal.rare;

import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Mean;
import org.hindsight.experiment.internal.statistics.Histogram;

/** What the observations of a run have shown so far. There is at least one. */
public interface Evidence {
    long samples();

    Seen of(Mean mean);

    Histogram lengths(int queue);

    Sightings sightings();
}
