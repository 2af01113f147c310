package org.hindsight.simulator.internal.steady;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RegionSpec;

/** The least load of a region that makes customers wait: what comes to it, over what it passes on when it is always full. */
record RegionLoad(Stages stages, LeastFlows flows, int position) {
    /** A fraction of a second of mean value analysis. */
    private static final long MOST_STEPS = 20_000_000;

    /** @param customerClass whose places are too few, or {@link CustomerNetwork#ANY_CLASS} */
    record Worst(int customerClass, double load) {}

    Worst worst() {
        RegionSpec region = stages.room().region(position);
        List<Integer> inside = region.queues().stream()
                .flatMap(queue -> stages.atQueue(queue).stream())
                .toList();
        // By Little's law, those in service alone take so many places.
        Map<Integer, Double> inService = new TreeMap<>();
        inside.forEach(stage -> inService.merge(
                stages.get(stage).customerClass(),
                inService(stage) * region.sizes().get(stages.get(stage).customerClass()),
                Double::sum));
        double all =
                inService.values().stream().mapToDouble(Double::doubleValue).sum();
        Worst worst = new Worst(
                CustomerNetwork.ANY_CLASS,
                hasProductForm(region, inside) ? closedLoad(region, inside) : load(all, region.capacity()));
        for (Map.Entry<Integer, Double> ofClass : inService.entrySet()) {
            double load = load(ofClass.getValue(), region.classCapacities().get(ofClass.getKey()));
            if (load > worst.load()) {
                worst = new Worst(ofClass.getKey(), load);
            }
        }
        return worst;
    }

    private static double load(double taken, int places) {
        return taken > 0 && Room.isLimit(places) ? taken / places : 0;
    }

    private double inService(int stage) {
        return flows.flow(stage) == 0 || stages.mayVanish(stage)
                ? 0
                : flows.flow(stage) * stages.servers().leastTime(stages.get(stage));
    }

    /** Whether the full region is a closed network of Gordon and Newell, which each who leaves enters again at one queue. */
    private boolean hasProductForm(RegionSpec region, List<Integer> inside) {
        if (region.capacity() == 0
                || region.hasSizes()
                || (long) region.capacity() * inside.size()
                        > MOST_STEPS / stages.network().regions().size()) {
            return false;
        }
        return inside.stream().allMatch(this::isPlain) && entries(inside) == 1;
    }

    private boolean isPlain(int number) {
        Stage stage = stages.get(number);
        return stages.atQueue(stage.place()).size() == 1
                && stages.room().regionsAround(stage.place()).size() == 1
                && !stages.room().mayBeFull(stage.place())
                && stages.servers().isExponential(stage)
                && !stages.mayVanish(number)
                && stages.ways(number).stream()
                        .allMatch(way -> way.probability().isPoint()
                                && way.move().route().destinations().size() == 1
                                && !way.move().forks()
                                && !stages.room().mayBeHeld(way.move()));
    }

    /** How many of these stages are entered from outside, which shows as more flow than the others send them. */
    private long entries(List<Integer> members) {
        Map<Integer, Double> fromInside = new HashMap<>();
        for (int stage : members) {
            for (Stages.Way way : stages.ways(stage)) {
                way.targets()
                        .forEach(target -> fromInside.merge(
                                target, flows.flow(stage) * way.probability().low(), Double::sum));
            }
        }
        return members.stream()
                .filter(stage -> flows.flow(stage) > fromInside.getOrDefault(stage, 0.0) * (1 + Stages.ROUNDING))
                .count();
    }

    /** By mean value analysis. Several servers are taken as one that is so many times as fast, or as unlimited: both do more. */
    private double closedLoad(RegionSpec region, List<Integer> inside) {
        double[] demands = new double[inside.size()];
        double delay = 0;
        double inService = 0;
        for (int i = 0; i < demands.length; i++) {
            double busy = inService(inside.get(i));
            double servers = stages.servers().count(stages.get(inside.get(i)).place());
            inService += busy;
            if (servers >= region.capacity()) {
                delay += busy;
            } else {
                demands[i] = busy / servers;
            }
        }
        double[] lengths = new double[demands.length];
        double cycle = 0;
        for (int population = 1; population <= region.capacity(); population++) {
            cycle = delay;
            for (int i = 0; i < demands.length; i++) {
                lengths[i] = demands[i] * (1 + lengths[i]);
                cycle += lengths[i];
            }
            for (int i = 0; i < demands.length; i++) {
                lengths[i] *= population / cycle;
            }
        }
        return Math.max(cycle, inService) / region.capacity();
    }
}
