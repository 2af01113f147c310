package org.hindsight.simulator.internal.network;

import java.util.List;
import org.hindsight.experiment.internal.law.Law;

/** Where open customers come from. Those to whom the routes leave no probability never enter. */
public record SourceSpec(String name, Arrivals arrivals, int customerClass, List<RouteSpec> routes) {
    /** When they come. */
    public sealed interface Arrivals {}

    /** At a rate of 0 or more. */
    public record Poisson(LengthFunction rate) implements Arrivals {}

    /** With independent times between them, whose mean is above 0. */
    public record Renewal(Law interval) implements Arrivals {}

    /**
     * Whenever the next one's destination has room, which a capacity or a region must limit. The routes' probabilities
     * are constants that add up to 1, and their rule for full queues plays no part.
     */
    public record Unlimited() implements Arrivals {}
}
