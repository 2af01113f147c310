package org.hindsight.analysis.internal.bounds;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;

/** The ways in which a queue of a network is never longer than a lone one. docs/bounds.md has the arguments. */
enum Comparison {
    /** Every feeder works at its peak, and only the departures that cannot be blocked count. */
    WEAK,
    /** The same, and only the departures from the network count. */
    EXITS_ONLY,
    /** All buffers are unlimited. */
    UNLIMITED_BUFFERS,
    /** All other buffers are unlimited, which makes the arrivals Poisson at a queue that lies on no cycle. */
    FEED_FORWARD;

    /** The lone queue for each queue of the network; empty for one on a cycle, under {@link #FEED_FORWARD}. */
    IntFunction<Optional<BirthDeath>> on(Traffic traffic) throws UnmetAssumption {
        return switch (this) {
            case WEAK ->
                queue -> Optional.of(BirthDeath.withCapacity(
                        traffic.station(queue), traffic.inflow(queue), traffic.sureOutflow(queue)));
            case EXITS_ONLY ->
                queue -> Optional.of(BirthDeath.withCapacity(
                        traffic.station(queue),
                        traffic.inflow(queue),
                        traffic.station(queue).peakRate()
                                * traffic.station(queue).exitProbability()));
            case UNLIMITED_BUFFERS -> {
                double[] flows = JacksonFlows.ofStable(traffic.requireLosses());
                yield queue ->
                        Optional.of(BirthDeath.unlimited(traffic.station(queue), flows[queue], traffic.outflow(queue)));
            }
            case FEED_FORWARD -> {
                double[] flows = JacksonFlows.of(traffic.requireLosses());
                BitSet onCycles = new RouteGraph(traffic).onCycles();
                yield queue -> onCycles.get(queue)
                        ? Optional.empty()
                        : Optional.of(
                                BirthDeath.withCapacity(traffic.station(queue), flows[queue], traffic.outflow(queue)));
            }
        };
    }
}
