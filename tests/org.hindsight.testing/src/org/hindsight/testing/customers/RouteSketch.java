package org.hindsight.testing.customers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.RouteSpec.Choice;
import org.hindsight.simulator.internal.network.RouteSpec.Destination;
import org.hindsight.simulator.internal.network.RouteSpec.IfFull;

/** A route in the making, with a model's defaults. */
public final class RouteSketch {
    private final List<Destination> destinations;
    private int customerClass = CustomerNetwork.ANY_CLASS;
    private int becomes = CustomerNetwork.ANY_CLASS;
    private LengthFunction probability = LengthFunction.constant(1);
    private Choice choice = Choice.FIRST;
    private List<List<Double>> indexTables = List.of();
    private IfFull ifFull = IfFull.LOSE;

    private RouteSketch(List<Destination> destinations) {
        this.destinations = destinations;
    }

    public static RouteSketch to(int... queues) {
        return new RouteSketch(
                Arrays.stream(queues).mapToObj(Destination::queue).toList());
    }

    public static RouteSketch toJoin(int join) {
        return new RouteSketch(List.of(Destination.join(join)));
    }

    public RouteSketch forClass(int only) {
        customerClass = only;
        return this;
    }

    public RouteSketch becomes(int next) {
        becomes = next;
        return this;
    }

    public RouteSketch probability(double constant) {
        return probability(LengthFunction.constant(constant));
    }

    public RouteSketch probability(LengthFunction function) {
        probability = function;
        return this;
    }

    public RouteSketch choose(Choice rule) {
        choice = rule;
        return this;
    }

    public RouteSketch byIndex(List<List<Double>> tables) {
        indexTables = tables;
        return choose(Choice.INDEX);
    }

    public RouteSketch ifFull(IfFull rule) {
        ifFull = rule;
        return this;
    }

    static List<RouteSpec> specs(RouteSketch... routes) {
        return Stream.of(routes).map(RouteSketch::spec).toList();
    }

    RouteSpec spec() {
        return new RouteSpec(customerClass, probability, destinations, choice, indexTables, becomes, ifFull);
    }
}
