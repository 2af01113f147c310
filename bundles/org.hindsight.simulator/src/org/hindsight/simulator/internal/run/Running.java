package org.hindsight.simulator.internal.run;

import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.hindsight.simulator.internal.customer.Hold;

/**
 * A time that has begun.
 *
 * @param remaining negative if it is still to be drawn
 * @param whole NaN if it is not known
 */
record Running(double remaining, double whole) {
    static final Running NONE = new Running(Hold.NOT_DRAWN, Double.NaN);

    private static final int TRIES = 4;

    /**
     * The same time with a new end, by its law given how long it has lasted. Where a few draws find none, it keeps its
     * own, which has that law too. Copies that shared their ends would rise and fall together.
     */
    Running redrawn(ContinuousSampler law) {
        double age = whole - remaining;
        for (int left = TRIES; left > 0; left--) {
            double time = law.sample();
            if (time > age + 1e-9 * whole) {
                return new Running(time - age, time);
            }
        }
        return this;
    }

    boolean hasAge() {
        return remaining >= 0 && whole >= 0;
    }

    Running withoutAge() {
        return new Running(remaining, Double.NaN);
    }
}
