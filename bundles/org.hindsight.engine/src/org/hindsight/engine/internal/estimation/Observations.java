package org.hindsight.engine.internal.estimation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.hindsight.engine.internal.rare.Sightings;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.experiment.internal.statistics.Histograms;
import org.hindsight.experiment.internal.statistics.Moments;

/**
 * What some sample indexes showed, and what they cost. As bytes it is what release 0.1.0 wrote, between a mark and some
 * named parts. A part that a stored sum lacks, or has under another name, stays empty.
 */
final class Observations {
    /** Starts a sum that has named parts. One without starts with its count, which is never negative. */
    private static final long WITH_NAMED_PARTS = -1;

    private static final String SIGHTINGS = "sightings";
    private static final String ADDED = "moments of ";
    private static final String ADDED_SINGLES = "single copies of ";

    private final Layout layout;
    private final Moments moments;
    private final Moments added;
    private final Moments singles;
    private final Moments addedSingles;
    private final Histograms weights;
    private final Sightings sightings;
    private long eventsDrawn;

    /** @param withSingles whether single copies are observed beside the means of antithetic ones */
    Observations(Layout layout, boolean withSingles) {
        this.layout = layout;
        moments = layout.original().newMoments();
        added = layout.added().newMoments();
        singles = withSingles ? layout.original().newMoments() : new Moments(0, 0);
        addedSingles = withSingles ? layout.added().newMoments() : new Moments(0, 0);
        weights = new Histograms(layout.original().queues());
        sightings = layout.watchlist().newSightings();
    }

    Moments moments() {
        return moments;
    }

    Moments added() {
        return added;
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

    void add(double[] observation) {
        moments.add(observation);
        layout.added().add(observation, added);
        layout.watchlist().add(observation, sightings);
    }

    /** Adds one antithetic copy, which is a plain exact sample and so shows what the variance would have been. */
    void addSingle(double[] observation) {
        singles.add(observation);
        layout.added().add(observation, addedSingles);
    }

    Observations ofSingleCopies() {
        Observations copies = new Observations(layout, false);
        copies.moments.add(singles);
        copies.added.add(addedSingles);
        return copies;
    }

    void add(Observations later) {
        moments.add(later.moments);
        added.add(later.added);
        singles.add(later.singles);
        addedSingles.add(later.addedSingles);
        weights.add(later.weights);
        sightings.add(later.sightings);
        eventsDrawn += later.eventsDrawn;
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(WITH_NAMED_PARTS);
        writeFindings(out);
        out.writeLong(eventsDrawn);
        writePart(SIGHTINGS, sightings::write, out);
        writePart(ADDED + layout.added().layout(), added::write, out);
        writePart(ADDED_SINGLES + layout.added().layout(), addedSingles::write, out);
        out.writeUTF("");
    }

    private static void writePart(String name, Bytes.Writing part, DataOutput out) throws IOException {
        out.writeUTF(name);
        Bytes.writeBytes(Bytes.written(part), out);
    }

    /** Checkpoints hold a digest of this, so it stays what release 0.1.0 wrote. */
    void writeFindings(DataOutput out) throws IOException {
        moments.write(out);
        singles.write(out);
        weights.write(out);
    }

    /** Takes on what observations of the same model and options wrote. */
    Observations read(DataInput in) throws IOException {
        long first = in.readLong();
        moments.read(first == WITH_NAMED_PARTS ? in.readLong() : first, in);
        singles.read(in);
        weights.read(in);
        eventsDrawn = in.readLong();
        for (String name = first == WITH_NAMED_PARTS ? in.readUTF() : ""; !name.isEmpty(); name = in.readUTF()) {
            readPart(name, Bytes.input(Bytes.readBytes(in)));
        }
        return this;
    }

    private void readPart(String name, DataInput part) throws IOException {
        if (name.equals(SIGHTINGS)) {
            sightings.read(part);
        } else if (name.equals(ADDED + layout.added().layout())) {
            added.read(part);
        } else if (name.equals(ADDED_SINGLES + layout.added().layout())) {
            addedSingles.read(part);
        }
    }
}
