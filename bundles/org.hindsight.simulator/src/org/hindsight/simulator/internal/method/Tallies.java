package org.hindsight.simulator.internal.method;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.hindsight.experiment.internal.statistics.Moments;
import org.hindsight.simulator.internal.estimate.Variables;
import org.hindsight.simulator.internal.meter.LengthShares;
import org.hindsight.simulator.internal.meter.Observation;

/** The sum of some observations. */
public final class Tallies {
    final Moments moments;
    final LengthShares lengths;
    private long events;
    private long slowPairs;

    Tallies(Variables variables) {
        moments = variables.newMoments();
        lengths = new LengthShares(variables.layout().network().queues().size());
    }

    /** How many events it took to make them. */
    public long events() {
        return events;
    }

    long slowPairs() {
        return slowPairs;
    }

    void add(Observation observation, Observer.Outcome outcome) {
        moments.add(observation.values());
        events += outcome.events();
        slowPairs += outcome.sound() ? 0 : 1;
    }

    void add(Tallies later) {
        moments.add(later.moments);
        lengths.add(later.lengths);
        events += later.events;
        slowPairs += later.slowPairs;
    }

    void writeFindings(DataOutput out) throws IOException {
        moments.write(out);
        lengths.write(out);
        out.writeLong(slowPairs);
    }

    void write(DataOutput out) throws IOException {
        writeFindings(out);
        out.writeLong(events);
    }

    void read(DataInput in) throws IOException {
        moments.read(in);
        lengths.read(in);
        slowPairs = in.readLong();
        events = in.readLong();
    }
}
