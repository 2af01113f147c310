package org.hindsight.simulator.internal.steady;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hindsight.experiment.internal.flow.TrafficEquations;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.RouteSpec.Destination;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * Rates that the flows of open customers reach at least, if there is a steady state. Then every stage passes on all who come
 * to it, unless they may be lost or give up. Such a stage passes on its {@link LeastThroughput}, which is mostly 0.
 */
final class LeastFlows {
    /** Customers who surely go to one of these stages, though it is not known to which. */
    record Pool(int node, List<Integer> members) {}

    private final Stages stages;
    private final Room room;
    private final TrafficEquations equations;
    private final double[] throughputs;
    private final BitSet brokenForks = new BitSet();
    private final List<Pool> pools = new ArrayList<>();
    private final Map<List<Integer>, Integer> poolNodes = new HashMap<>();
    private final double[] flows;

    LeastFlows(Stages stages) {
        this.stages = stages;
        room = stages.room();
        equations = new TrafficEquations(stages.size());
        throughputs = LeastThroughput.ofEach(stages);
        stages.all()
                .filter(stage -> stages.get(stage).isTask() && stages.mayEnd(stage))
                .forEach(this::breakFork);
        List<Map<Integer, Double>> passed = new ArrayList<>();
        for (int stage = 0; stage < stages.size(); stage++) {
            addArrivals(stage);
            boolean passesAll = throughputs[stage] == 0 && !stages.mayVanish(stage);
            passed.add(passesAll ? onward(stage) : Map.of());
            addRoutes(stage, passed.get(stage));
        }
        pools.forEach(pool -> addRoutes(
                pool.node(), common(pool.members().stream().map(passed::get).toList())));
        flows = equations.solve().offered();
    }

    /** Of a stage, or of a pool's node. */
    double flow(int node) {
        return flows[node];
    }

    List<Pool> pools() {
        return pools;
    }

    /** The flows if these stages could pass on no more than a share of theirs. */
    double[] throttled(Map<Integer, Double> shares) {
        shares.forEach((stage, share) -> equations.limitOutflow(stage, flows[stage] * share));
        return equations.solve().offered();
    }

    /** A fork whose task may not come to its join, and the forks around it. */
    private void breakFork(int task) {
        Deque<Integer> open = new ArrayDeque<>(List.of(stages.get(task).fork()));
        while (!open.isEmpty()) {
            int fork = open.remove();
            if (fork != Stage.WHOLE && !brokenForks.get(fork)) {
                brokenForks.set(fork);
                open.addAll(stages.forks().get(fork).parents());
            }
        }
    }

    private void addArrivals(int number) {
        Stage stage = stages.get(number);
        if (stage.kind() == Stage.Kind.SOURCE) {
            SourceSpec source = stages.network().sources().get(stage.place());
            if (!(source.arrivals() instanceof SourceSpec.Unlimited)) {
                equations.addArrivals(number, stages.arrivalRate(source).low());
            }
        } else if (stages.isEventEntry(number)) {
            equations.addArrivals(number, stages.events().leastGiven(stage.place()));
        }
        if (throughputs[number] > 0) {
            onward(number).forEach((node, share) -> equations.addArrivals(node, throughputs[number] * share));
        }
    }

    private void addRoutes(int node, Map<Integer, Double> shares) {
        shares.forEach((to, share) -> equations.addRoute(node, to, share));
    }

    /** The least share of those who leave a stage that comes to each node. */
    private Map<Integer, Double> onward(int number) {
        Stage stage = stages.get(number);
        Map<Integer, Double> shares = new LinkedHashMap<>();
        if (stage.kind() == Stage.Kind.FORK) {
            double[] means = stages.forks().get(stage.place()).means();
            for (int branch = 0; branch < means.length; branch++) {
                shares.merge(stages.next(number).get(branch), means[branch], Double::sum);
            }
        } else if (stage.kind() == Stage.Kind.MEETING) {
            Stages.Fork fork = stages.forks().get(stage.fork());
            if (!brokenForks.get(stage.fork())
                    && fork.meetings().size() == 1
                    && fork.parents().size() == 1) {
                shares.put(stages.next(number).get(0), 1 / fork.mean());
            }
        }
        stages.ways(number).forEach(way -> addWay(way, shares));
        return shares;
    }

    private void addWay(Stages.Way way, Map<Integer, Double> shares) {
        Move move = way.move();
        double share = way.probability().low();
        boolean drawsAgain = move.route().ifFull() == RouteSpec.IfFull.BLOCK && room.mayBeHeld(move);
        if (way.targets().isEmpty() || drawsAgain && share < 1) {
            return;
        }
        if (!move.mayAvoid() && !move.forks() && !drawsAgain && !room.mayWaitOutside(move)) {
            for (int target : way.targets()) {
                Stage stage = stages.get(target);
                if (!room.mayBeLostAt(move, new Destination(!stage.isQueue(), stage.place()))) {
                    shares.merge(target, share / move.route().destinations().size(), Double::sum);
                }
            }
        } else if (!room.mayBeLost(move)) {
            shares.merge(way.targets().size() == 1 ? way.targets().get(0) : pool(way.targets()), share, Double::sum);
        }
    }

    private int pool(List<Integer> targets) {
        return poolNodes.computeIfAbsent(targets.stream().sorted().toList(), members -> {
            pools.add(new Pool(equations.addNode(), members));
            return equations.size() - 1;
        });
    }

    /** What comes to each node whichever member a customer took. */
    private static Map<Integer, Double> common(List<Map<Integer, Double>> ofMembers) {
        Map<Integer, Double> least = new LinkedHashMap<>(ofMembers.get(0));
        for (Map<Integer, Double> shares : ofMembers) {
            least.keySet().removeIf(node -> !shares.containsKey(node));
            least.replaceAll((node, share) -> Math.min(share, shares.get(node)));
        }
        return least;
    }
}
