package org.hindsight.simulator.internal.steady;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.flow.Digraph;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * Finds the queues, groups of queues and regions that are sent more work than they can do. The work comes from
 * {@link LeastFlows}, so a steady state would contradict itself.
 */
final class Overloads {
    /** The rate that counts for a growing queue is its highest from this length on. */
    private static final int LONG_QUEUE = 1_000_000;

    private static final String OVERLOADED = "there is no steady state: ";

    private final Stages stages;
    private final Servers servers;
    private final Report report;
    private final LeastFlows flows;
    private final BitSet irregular;
    private final BitSet overloaded = new BitSet();

    private Overloads(Stages stages, Report report) {
        this.stages = stages;
        this.report = report;
        servers = stages.servers();
        flows = new LeastFlows(stages);
        irregular = stages.graph(stages::next).reachedFrom(this::isRandom);
    }

    static void check(Stages stages, Report report) {
        Overloads overloads = new Overloads(stages, report);
        overloads.checkQueues();
        overloads.checkPools();
        IntStream.range(0, stages.network().regions().size()).forEach(overloads::checkRegion);
    }

    private boolean isRandom(int number) {
        Stage stage = stages.get(number);
        if (stage.kind() == Stage.Kind.SOURCE) {
            SourceSpec.Arrivals arrivals =
                    stages.network().sources().get(stage.place()).arrivals();
            if (arrivals instanceof SourceSpec.Poisson
                    || arrivals instanceof SourceSpec.Renewal renewal && Servers.varies(renewal.interval())) {
                return true;
            }
        }
        return stage.isQueue() && (servers.isRandom(stage) || stages.isEventEntry(number))
                || stages.ways(number).stream()
                        .anyMatch(way -> way.probability().high() < 1
                                || way.move().route().choice() == RouteSpec.Choice.RANDOM
                                        && way.targets().size() > 1);
    }

    /** A load of exactly 1 is borne where everything runs like clockwork. */
    private boolean isTooMuch(double load, Collection<Integer> queues) {
        return load > 1 + Stages.ROUNDING
                || load >= 1 - Stages.ROUNDING
                        && queues.stream()
                                .flatMap(queue -> stages.atQueue(queue).stream())
                                .anyMatch(irregular::get);
    }

    /** The mean time that each who comes to a stage needs of a server; none if it may give up. */
    private double time(int number) {
        Stage stage = stages.get(number);
        if (servers.mayGiveUp(stage)) {
            return 0;
        }
        boolean canGrow = !Room.isLimit(stages.room().most(stage.place(), stage.customerClass()));
        return servers.leastTime(stage, canGrow ? LONG_QUEUE : 1);
    }

    private double load(int queue, IntToDoubleFunction flow) {
        double work = 0;
        double arrivals = 0;
        for (int stage : stages.atQueue(queue)) {
            if (flow.applyAsDouble(stage) > 0 && time(stage) > 0) {
                work += flow.applyAsDouble(stage) * time(stage);
                arrivals += flow.applyAsDouble(stage);
            }
        }
        if (work == 0 || servers.count(queue) == Double.POSITIVE_INFINITY) {
            return 0;
        }
        // A queue that events drain has one class.
        return stages.events().drain(queue)
                ? arrivals
                        / (servers.count(queue) * arrivals / work
                                + stages.events().mostTaken(queue))
                : work / servers.count(queue);
    }

    private void checkQueues() {
        Map<Integer, Double> loads = new LinkedHashMap<>();
        for (int queue = 0; queue < stages.network().queues().size(); queue++) {
            double load = load(queue, flows::flow);
            if (isTooMuch(load, List.of(queue))) {
                loads.put(queue, load);
                overloaded.set(queue);
            }
        }
        for (int queue : loads.size() > 1 ? bottlenecks(loads) : loads.keySet()) {
            boolean isFinite = Room.isLimit(stages.room().most(queue));
            report.error(
                    Flaw.Part.QUEUE,
                    queue,
                    OVERLOADED + report.queue(queue) + " is overloaded, with a load of "
                            + report.number(loads.get(queue))
                            + (!isFinite && servers.hasVaryingRate(queue) ? " when it is very long" : "")
                            + (isFinite ? ", so the line of those who wait to enter it" : ", so it")
                            + " grows for ever",
                    "Bring the load below 1, " + moreServers(queue, loads.get(queue))
                            + "faster service or fewer arrivals; "
                            + (isFinite ? "or lose those who find no room." : "or give it a capacity or a patience."));
        }
    }

    private String moreServers(int queue, double load) {
        double needed = Math.floor(load * servers.count(queue) + Stages.ROUNDING) + 1;
        boolean helps = needed < Math.min(LONG_QUEUE, stages.room().most(queue))
                && !servers.hasVaryingRate(queue)
                && !stages.events().drain(queue);
        return helps ? "with " + (long) needed + " servers or more, " : "with ";
    }

    /** Leaves out those that an overloaded queue ahead of them shields. */
    private List<Integer> bottlenecks(Map<Integer, Double> loads) {
        Map<Integer, Double> shares = new HashMap<>();
        loads.forEach((queue, load) -> stages.atQueue(queue).stream()
                .filter(stage -> Double.isFinite(load))
                .forEach(stage -> shares.put(stage, 1 / load)));
        double[] throttled = flows.throttled(shares);
        int worst = Collections.max(loads.keySet(), Comparator.comparing(loads::get));
        List<Integer> still = loads.keySet().stream()
                .filter(queue -> load(queue, stage -> throttled[stage]) >= 1 - Stages.ROUNDING)
                .toList();
        return still.isEmpty() ? List.of(worst) : still;
    }

    /** Tries the pools of each set of queues, and then those that are linked by queues in common. */
    private void checkPools() {
        Map<List<Integer>, List<LeastFlows.Pool>> byQueues = new LinkedHashMap<>();
        for (LeastFlows.Pool pool : flows.pools()) {
            if (flows.flow(pool.node()) > 0 && pool.members().stream().allMatch(this::canBeOverloaded)) {
                byQueues.computeIfAbsent(queuesOf(pool), key -> new ArrayList<>())
                        .add(pool);
            }
        }
        byQueues.forEach(this::checkGroup);
        if (byQueues.size() < 2) {
            return;
        }
        Map<Integer, List<Integer>> links = new HashMap<>();
        Map<Integer, List<LeastFlows.Pool>> byFirst = new HashMap<>();
        byQueues.forEach((queues, pools) -> {
            byFirst.computeIfAbsent(queues.get(0), key -> new ArrayList<>()).addAll(pools);
            for (int i = 0; i < queues.size(); i++) {
                links.computeIfAbsent(queues.get(i), key -> new ArrayList<>()).add(queues.get((i + 1) % queues.size()));
            }
        });
        Digraph linked = new Digraph(stages.network().queues().size(), queue -> links.getOrDefault(queue, List.of()));
        for (int[] group : linked.components()) {
            if (group.length > 1) {
                List<Integer> queues = IntStream.of(group).sorted().boxed().toList();
                checkGroup(
                        queues,
                        queues.stream()
                                .flatMap(queue -> byFirst.getOrDefault(queue, List.of()).stream())
                                .toList());
            }
        }
    }

    private List<Integer> queuesOf(LeastFlows.Pool pool) {
        return stages.queuesOf(pool.members().stream().mapToInt(Integer::intValue));
    }

    private boolean canBeOverloaded(int number) {
        Stage stage = stages.get(number);
        return stage.isQueue()
                && !stages.mayVanish(number)
                && time(number) > 0
                && Double.isFinite(time(number) + servers.count(stage.place()));
    }

    /**
     * Prices each server's time by the pooled customers that it could serve in it. However they are shared out, each costs
     * at least what it would at its cheapest queue, and the servers' time must pay for that and for their other work.
     */
    private void checkGroup(List<Integer> queues, List<LeastFlows.Pool> pools) {
        if (queues.stream().anyMatch(overloaded::get)) {
            return;
        }
        Map<Integer, Double> customers = new HashMap<>();
        Map<Integer, Double> work = new HashMap<>();
        for (LeastFlows.Pool pool : pools) {
            for (int member : pool.members()) {
                customers.merge(stages.get(member).place(), flows.flow(pool.node()), Double::sum);
                work.merge(stages.get(member).place(), flows.flow(pool.node()) * time(member), Double::sum);
            }
        }
        IntToDoubleFunction price = queue -> customers.get(queue) / work.get(queue);
        double cost = 0;
        double means = 0;
        for (int queue : queues) {
            double worth = price.applyAsDouble(queue) * servers.count(queue);
            means += worth;
            cost += worth * load(queue, flows::flow);
        }
        for (LeastFlows.Pool pool : pools) {
            cost += flows.flow(pool.node())
                    * pool.members().stream()
                            .mapToDouble(member ->
                                    price.applyAsDouble(stages.get(member).place()) * time(member))
                            .min()
                            .orElseThrow();
        }
        if (isTooMuch(cost / means, queues)) {
            queues.forEach(overloaded::set);
            report.error(
                    Flaw.Part.QUEUE,
                    queues.get(0),
                    OVERLOADED + report.queues(queues) + " are overloaded together, with a load of "
                            + report.number(cost / means) + ", however their customers are shared out",
                    "Bring the load below 1, with more servers, faster service or fewer arrivals; or give them all a"
                            + " capacity and lose those who find no room.");
        }
    }

    private void checkRegion(int position) {
        RegionSpec region = stages.room().region(position);
        if (!region.waits() || region.queues().stream().anyMatch(overloaded::get)) {
            return;
        }
        RegionLoad.Worst worst = new RegionLoad(stages, flows, position).worst();
        if (isTooMuch(worst.load(), region.queues())) {
            report.error(
                    Flaw.Part.REGION,
                    position,
                    OVERLOADED + report.region(position) + " is overloaded"
                            + (worst.customerClass() == CustomerNetwork.ANY_CLASS
                                    ? ""
                                    : " by " + report.customerClass(worst.customerClass()))
                            + ", with a load of at least " + report.number(worst.load())
                            + ", so the line outside it grows for ever",
                    "Give it more places, faster service or fewer arrivals; or give it if-full: lose.");
        }
    }
}
