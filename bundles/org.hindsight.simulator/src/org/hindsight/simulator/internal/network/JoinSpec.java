package org.hindsight.simulator.internal.network;

import java.util.List;

/**
 * Where the tasks of a customer's latest fork wait for each other. A customer who was never forked passes straight on.
 * Tasks that come after the join has fired end there. Its routes never {@link RouteSpec.IfFull#BLOCK}.
 *
 * @param needs how many tasks let the customer go on; 0 for all
 * @param quorums in its place, one for each class of customer; or none
 */
public record JoinSpec(String name, int needs, List<RouteSpec> routes, List<Quorum> quorums) {

    public JoinSpec(String name, int needs, List<RouteSpec> routes) {
        this(name, needs, routes, List.of());
    }

    /** @param guard in place of the needs, how many tasks of each class; or empty */
    public record Quorum(int needs, List<Integer> guard) {}

    public Quorum quorum(int customerClass) {
        return quorums.isEmpty() ? new Quorum(needs, List.of()) : quorums.get(customerClass);
    }
}
