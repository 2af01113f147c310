package org.hindsight.simulator.internal.network;

import java.util.List;

/**
 * Where the tasks of a customer's latest fork wait for each other. A customer who was never forked passes straight on.
 * Tasks that come after the join has fired end there. Its routes never {@link RouteSpec.IfFull#BLOCK}.
 *
 * @param needs how many tasks let the customer go on; 0 for all
 */
public record JoinSpec(String name, int needs, List<RouteSpec> routes) {}
