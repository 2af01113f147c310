package org.hindsight.simulator.internal.clock;

/**
 * By how much one source of chance has run ahead of what was to be expected of it, since the run began: the ticks of
 * a clock less its rate over time, or the means of some times less the times. Whatever the past, it is as likely to
 * gain as to lose on average, so any sum of its later changes, with weights from the past, has a mean of 0.
 */
public final class Surprise {
    private double sum;
    private double rate;
    private double since;
    private double occurrences;

    Surprise() {}

    /** From now on so many ticks a unit of time are expected. */
    public void expect(double newRate, double now) {
        sum -= rate * (now - since);
        rate = newRate;
        since = now;
    }

    public void tick() {
        sum++;
        occurrences++;
    }

    /** A time has been drawn. */
    public void lasted(double time, double mean) {
        sum += 1 - time / mean;
        occurrences++;
    }

    /** Something with this probability has or has not been drawn. */
    public void drew(boolean happened, double probability) {
        sum += (happened ? 1 : 0) - probability;
        occurrences += probability * (1 - probability);
    }

    public double at(double now) {
        return sum - rate * (now - since);
    }

    /** About how often chance has had its say. */
    public double occurrences() {
        return occurrences;
    }
}
