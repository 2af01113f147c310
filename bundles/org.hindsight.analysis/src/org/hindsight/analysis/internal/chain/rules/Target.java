package org.hindsight.analysis.internal.chain.rules;

import java.util.List;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RouteSpec;

/**
 * Where a customer is bound, once its route has been drawn and any blind pick has been made.
 *
 * @param choice among the destinations with room; never one that picks blindly
 */
record Target(
        List<RouteSpec.Destination> destinations,
        RouteSpec.Choice choice,
        List<List<Double>> indexTables,
        int becomes,
        RouteSpec.IfFull ifFull) {
    /** One for each pick that the route can make. */
    static List<Target> of(RouteSpec route) {
        boolean blind = route.choice() == RouteSpec.Choice.ROUND_ROBIN || route.choice() == RouteSpec.Choice.RANDOM;
        if (!blind) {
            return List.of(new Target(
                    route.destinations(), route.choice(), route.indexTables(), route.becomes(), route.ifFull()));
        }
        return route.destinations().stream()
                .map(one ->
                        new Target(List.of(one), RouteSpec.Choice.FIRST, List.of(), route.becomes(), route.ifFull()))
                .toList();
    }

    boolean isFork() {
        return choice == RouteSpec.Choice.ALL;
    }

    int classAfter(long token) {
        return becomes == CustomerNetwork.ANY_CLASS ? Token.CLASS.of(token) : becomes;
    }

    /** For one who has already changed its class. */
    Target keepingClass() {
        return new Target(destinations, choice, indexTables, CustomerNetwork.ANY_CLASS, ifFull);
    }
}
