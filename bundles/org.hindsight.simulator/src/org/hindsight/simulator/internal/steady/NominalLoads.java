package org.hindsight.simulator.internal.steady;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.flow.TrafficEquations;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.simulator.internal.network.RouteSpec;

/** Works out each queue's {@link NominalLoad}. A queue with one class passes on no more than its peak rate. */
final class NominalLoads {
    private final Stages stages;
    private final TrafficEquations equations;
    private final BitSet unknown = new BitSet();

    private NominalLoads(Stages stages) {
        this.stages = stages;
        equations = new TrafficEquations(stages.size());
    }

    static List<NominalLoad> of(Stages stages) {
        NominalLoads loads = new NominalLoads(stages);
        stages.closedClasses().map(stages::start).forEach(loads.unknown::set);
        stages.all().forEach(loads::add);
        double[] offered = loads.equations.solve().offered();
        stages.graph(stages::next).reachedFrom(loads.unknown::get).stream()
                .forEach(stage -> offered[stage] = Double.NaN);
        return IntStream.range(0, stages.network().queues().size())
                .mapToObj(queue -> loads.ofQueue(queue, offered))
                .toList();
    }

    private NominalLoad ofQueue(int queue, double[] offered) {
        List<Integer> here = stages.atQueue(queue);
        double rate = here.stream().mapToDouble(stage -> offered[stage]).sum();
        double work = here.stream()
                .mapToDouble(stage -> offered[stage] * stages.servers().leastTime(stages.get(stage)))
                .sum();
        double count = stages.servers().count(queue);
        double peak = here.size() == 1 ? peak(here.get(0)) : count * rate / work;
        boolean varies = here.stream().map(stages::get).anyMatch(stages.servers()::isByLength);
        return new NominalLoad(
                rate,
                varies ? Double.NaN : peak,
                varies || stages.events().drain(queue) || count == 0 ? Double.NaN : work / count);
    }

    private double peak(int number) {
        Stage stage = stages.get(number);
        return stage.isQueue()
                ? stages.servers().count(stage.place()) / stages.servers().leastTime(stage)
                : Double.POSITIVE_INFINITY;
    }

    private void add(int number) {
        Stage stage = stages.get(number);
        switch (stage.kind()) {
            case SOURCE -> {
                Range rate = stages.arrivalRate(stages.network().sources().get(stage.place()));
                equations.addArrivals(number, rate.isPoint() ? rate.low() : 0);
                unknown.set(number, !rate.isPoint());
            }
            case QUEUE -> {
                if (stages.atQueue(stage.place()).size() == 1) {
                    equations.limitOutflow(number, peak(number));
                }
                if (stages.isEventEntry(number)) {
                    unknown.set(number);
                } else if (stages.events().drain(stage.place())) {
                    stages.next(number).forEach(unknown::set);
                }
            }
            case FORK -> {
                double[] means = stages.forks().get(stage.place()).means();
                for (int branch = 0; branch < means.length; branch++) {
                    equations.addRoute(number, stages.next(number).get(branch), means[branch]);
                }
            }
            case MEETING -> {
                Stages.Fork fork = stages.forks().get(stage.fork());
                double share = 1 / fork.mean() / stages.next(number).size();
                if (fork.least() == 0) {
                    stages.next(number).forEach(unknown::set);
                }
                stages.next(number).forEach(joined -> equations.addRoute(number, joined, share));
            }
            case JOINED, BRANCH -> {}
        }
        stages.ways(number).forEach(way -> addWay(number, way));
    }

    private void addWay(int from, Stages.Way way) {
        double share = way.probability().low();
        if (!way.probability().isPoint()) {
            way.targets().forEach(unknown::set);
        } else if (way.move().route().choice() == RouteSpec.Choice.FIRST) {
            addOverflow(from, share, way.targets());
        } else {
            double total = way.targets().stream().mapToDouble(this::peak).sum();
            boolean byPeak = way.move().mayAvoid() && total > 0 && Double.isFinite(total);
            for (int target : way.targets()) {
                equations.addRoute(
                        from,
                        target,
                        share
                                * (byPeak
                                        ? peak(target) / total
                                        : 1.0 / way.targets().size()));
            }
        }
    }

    /** Each destination is offered what those before it cannot serve. */
    private void addOverflow(int from, double share, List<Integer> targets) {
        double ahead = 0;
        for (int target : targets) {
            if (ahead == 0) {
                equations.addRoute(from, target, share);
            } else if (Double.isFinite(ahead)) {
                int excess = equations.addNode();
                equations.addRoute(from, excess, share);
                equations.setThreshold(excess, ahead);
                equations.addRoute(excess, target, 1);
            }
            ahead += peak(target);
        }
    }
}
