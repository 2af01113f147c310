package org.hindsight.study.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.Branch;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Leaves;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.ScatterSpec;

/** Turns a valid route into the simulator's. */
record RouteCompiler(Network model, NetworkValues values, Positions positions) {

    /** Probabilities that should add up to 1 can miss it by rounding. */
    private static final double ROUNDING = 1e-12;

    RouteSpec route(Route route) {
        boolean scatters = Parts.scatters(route);
        RouteSpec.Choice choice = RouteSpec.Choice.valueOf(route.getChoose().name());
        boolean samples =
                !scatters && values.sample(route) < route.getDestinations().size();
        List<Double> table = values.probabilities(route);
        boolean freesPlace = route.getLeaves() == Leaves.AT_ONCE
                && values.capacity((Queue) route.eContainer()) != NetworkValues.UNLIMITED;
        return new RouteSpec(
                positions.ofClass(route.getCustomerClass()),
                table.isEmpty()
                        ? LengthFunctions.of(values.probabilityFormula(route), positions.queuesByName())
                        : LengthFunctions.ofOthers(positions.of((Queue) route.eContainer()), table),
                scatters
                        ? List.of()
                        : route.getDestinations().stream()
                                .map(this::destination)
                                .toList(),
                choice.compares() && route.getDestinations().size() == 1 ? RouteSpec.Choice.FIRST : choice,
                EngineCompiler.indexTables(route, values),
                positions.ofClass(route.getBecomes()),
                ifFull(route),
                new RouteSpec.Details(
                        samples ? values.sample(route) : 0,
                        model.getClasses().size() > 1 ? table : List.of(),
                        freesPlace,
                        scatters ? Optional.of(scatter(route)) : Optional.empty()));
    }

    private static RouteSpec.IfFull ifFull(Route route) {
        if (Parts.scatters(route)) {
            return route.getLeaves() == Leaves.AT_JOIN ? RouteSpec.IfFull.WAIT : RouteSpec.IfFull.LOSE;
        }
        return route.eContainer() instanceof Source
                ? RouteSpec.IfFull.LOSE
                : RouteSpec.IfFull.valueOf(route.getIfFull().name());
    }

    private RouteSpec.Destination destination(Destination destination) {
        return new RouteSpec.Destination(destination instanceof Join, positions.of(destination));
    }

    private ScatterSpec scatter(Route route) {
        Map<Destination, List<ScatterSpec.Branch>> groups = new LinkedHashMap<>();
        route.getDestinations().forEach(destination -> groups.put(destination, new ArrayList<>()));
        for (Destination destination : Parts.withoutBranch(route)) {
            groups.get(destination).add(branch(route, destination, null, Map.of(values.tasks(route), 1.0)));
        }
        for (Branch branch : route.getBranches()) {
            Map<Integer, Double> chances = chances(branch);
            if (chances.keySet().stream().anyMatch(count -> count > 0)) {
                groups.get(branch.getDestination())
                        .add(branch(route, branch.getDestination(), branch.getCustomerClass(), chances));
            }
        }
        return new ScatterSpec(List.copyOf(groups.values()), values.sample(route));
    }

    /** Of each count that can occur. */
    private Map<Integer, Double> chances(Branch branch) {
        List<Double> counts = values.counts(branch);
        List<Double> probabilities = values.probabilities(branch);
        Map<Integer, Double> chances = new TreeMap<>();
        for (int way = 0; way < counts.size(); way++) {
            chances.merge(counts.get(way).intValue(), probabilities.get(way), Double::sum);
        }
        double left =
                1 - probabilities.stream().mapToDouble(Double::doubleValue).sum();
        chances.merge(0, left > ROUNDING ? left : 0, Double::sum);
        chances.values().removeIf(chance -> chance == 0);
        return chances;
    }

    /** @param tasks their class, or null for the customer's */
    private ScatterSpec.Branch branch(Route route, Destination to, CustomerClass tasks, Map<Integer, Double> chances) {
        return new ScatterSpec.Branch(
                new RouteSpec(
                        CustomerNetwork.ANY_CLASS,
                        LengthFunction.constant(1),
                        List.of(destination(to)),
                        RouteSpec.Choice.FIRST,
                        List.of(),
                        positions.ofClass(tasks),
                        RouteSpec.IfFull.valueOf(route.getIfFull().name())),
                List.copyOf(chances.keySet()),
                List.copyOf(chances.values()));
    }
}
