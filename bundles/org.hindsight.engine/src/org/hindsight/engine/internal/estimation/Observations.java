package org.hindsight.engine.internal.estimation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.hindsight.engine.internal.rare.Sightings;
import org.hindsight.engine.internal.rare.Watchlist;
import org.hindsight.experiment.internal.statistics.Histograms;
import org.hindsight.experiment.internal.statistics.Moments;

/** What some sample indexes showed, and what they cost. */
final class Observations {
    /** Starts a sum that has sightings. One without starts with its count, which is never negative. */
    private static final long WITH_SIGHTINGS = -1;

    private final Moments moments;
    private final Moments singles;
    private final Histograms weights;
    private final Sightings sightings;
    private long eventsDrawn;

    /** @param withSingles whether single copies are observed beside the means of antithetic ones */
    Observations(Variables variables, Watchlist watchlist, boolean withSingles) {
        sightings = watchlist.newSightings();
        moments = variables.newMoments();
        singles = withSingles ? variables.newMoments() : new Moments(0, 0);
        weights = new Histograms(variables.queues());
    }

    Moments moments() {
        return moments;
    }

    Moments singles() {
        return singles;
    }

    Histograms weights() {
        return weights;
    }

    Sightings sightings() {
        return sightings;
    }

    /** The events that the samplers drew, for an estimator that reports a gain. */
    long eventsDrawn() {
        return eventsDrawn;
    }

    void addEvents(long events) {
        eventsDrawn += events;
    }

    void add(Observations later) {
        moments.add(later.moments);
        singles.add(later.singles);
        weights.add(later.weights);
        sightings.add(later.sightings);
        eventsDrawn += later.eventsDrawn;
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(WITH_SIGHTINGS);
        writeFindings(out);
        out.writeLong(eventsDrawn);
        sightings.write(out);
    }

    void writeFindings(DataOutput out) throws IOException {
        moments.write(out);
        singles.write(out);
        weights.write(out);
    }

    /** Takes on what observations of the same variables wrote. */
    Observations read(DataInput in) throws IOException {
        long first = in.readLong();
        moments.read(first == WITH_SIGHTINGS ? in.readLong() : first, in);
        singles.read(in);
        weights.read(in);
        eventsDrawn = in.readLong();
        if (first == WITH_SIGHTINGS) {
            sightings.read(in);
        }
        return this;
    }
}
