package org.hindsight.engine.internal.rare;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.statistics.Moments;

/**
 * What some observations showed of a {@link Watchlist}. It may cover fewer than the run has, as after a checkpoint that
 * kept none; things then count as seen less often than they were, which only widens intervals.
 */
public final class Sightings {
    private final Moments moments;

    /** For each term the highest values that observations reached, then the lowest with their signs turned. */
    private final Extremes[] extremes;

    private final int variables;

    Sightings(int variables, int terms) {
        this.variables = variables;
        moments = new Moments(variables, 0);
        extremes = new Extremes[2 * terms];
        Arrays.setAll(extremes, end -> new Extremes());
    }

    /** @param start where the watchlist's part of the observation begins */
    void add(double[] observation, int start) {
        moments.add(observation, start);
        for (int end = 0; end < extremes.length; end++) {
            extremes[end].add(observation[start + variables + end]);
        }
    }

    public void add(Sightings later) {
        moments.add(later.moments);
        for (int end = 0; end < extremes.length; end++) {
            extremes[end].add(later.extremes[end]);
        }
    }

    public void write(DataOutput out) throws IOException {
        moments.write(out);
        for (Extremes end : extremes) {
            end.write(out);
        }
    }

    /** Takes on what sightings of the same watchlist wrote. */
    public void read(DataInput in) throws IOException {
        moments.read(in);
        for (Extremes end : extremes) {
            end.read(in);
        }
    }

    long observations() {
        return moments.count();
    }

    Seen of(int variable, Range support) {
        return new Seen(moments.mean(variable), moments.varianceOfMean(variable), support);
    }

    /** For a variable that counts or marks something: how many sightings it rests on. */
    double count(int variable) {
        Seen seen = of(variable, Range.NOT_NEGATIVE);
        return seen.variance() == 0 && observations() > 1 ? total(variable) : seen.sightings();
    }

    double total(int variable) {
        return moments.mean(variable) * observations();
    }

    /** @param sign 1 for the term's highest values, and -1 for the highest of its negative */
    Extremes extremes(int term, int sign) {
        return extremes[2 * term + (sign > 0 ? 0 : 1)];
    }
}
