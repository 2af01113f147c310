package org.hindsight.simulator.internal.meter;

import java.util.List;

/** A run as an observer sees it: something that goes on in time, and can be read. */
public interface Recording {
    double now();

    /** How many arrivals, ends of services and the like it has had. */
    long events();

    /** @throws Refusal if it passes the limit on customers, or a rate or a probability has an impossible value */
    void advanceTo(double time);

    /** Adds what was recorded since the last reading, times the weight. */
    void read(Observation into, double weight);

    /** The same for its controls, if it adds up any. */
    void readControls(Observation into, double weight);

    /** It needs a {@link NoisePlan}. */
    List<NoisePlan.Source> sourcesOfChance();

    /** @throws UnsuitableModelException if customers are blocked for ever */
    void requireNoDeadlock();
}
