package org.hindsight.experiment.internal.law;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** A list of times in its order, over and over. */
public final class Replay implements Series {

    private final double[] times;
    private final double[] ends;
    private final double deviation;

    private Replay(double[] times, double deviation) {
        this.times = times;
        this.deviation = deviation;
        ends = times.clone();
        for (int line = 1; line < ends.length; line++) {
            ends[line] += ends[line - 1];
        }
    }

    static Law of(double[] values) {
        Law unordered = Empirical.of(values);
        return unordered.kind() == LawKind.FIXED ? unordered : new Replay(values.clone(), unordered.deviation());
    }

    public int lines() {
        return times.length;
    }

    /** The sum of its times. */
    public double period() {
        return ends[ends.length - 1];
    }

    @Override
    public LawKind kind() {
        return LawKind.REPLAY;
    }

    @Override
    public double[] parameters() {
        return times.clone();
    }

    @Override
    public double mean() {
        return period() / times.length;
    }

    @Override
    public double deviation() {
        return deviation;
    }

    @Override
    public double next(Bookmark mark, UniformRandomProvider random) {
        double time = times[mark.position];
        mark.position = mark.position + 1 == times.length ? 0 : mark.position + 1;
        return time;
    }

    /** Sets the bookmark as after so many times. */
    public void skip(Bookmark mark, long count) {
        mark.position = Math.floorMod(count, times.length);
    }

    @Override
    public double start(Bookmark mark, UniformRandomProvider random) {
        return startAt(mark, random.nextDouble() * period());
    }

    /** As {@link #start}, so long after the first line began. */
    public double startAt(Bookmark mark, double instant) {
        double within = instant % period();
        int found = Arrays.binarySearch(ends, within);
        int line = found >= 0 ? found : -found - 1;
        while (ends[line] <= within) {
            line++;
        }
        skip(mark, line + 1);
        return ends[line] - within;
    }
}
