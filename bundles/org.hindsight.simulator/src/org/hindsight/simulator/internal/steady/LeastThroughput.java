package org.hindsight.simulator.internal.steady;

import java.util.Arrays;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * What a queue that turns customers away still serves, where a source feeds it directly and nothing holds it up. An
 * unlimited source keeps all its servers busy. Poisson arrivals give at least the throughput of Erlang's loss system, or with
 * exponential times and no patience that of the M/M/c/K queue. Further arrivals or places only add to it.
 */
final class LeastThroughput {
    /** Fewer places give less, so a large queue is taken to have only so many. */
    private static final int MOST_PLACES = 1000;

    private static final double SETTLED = 1e-9;

    private LeastThroughput() {}

    /** By stage; 0 where nothing is known, or nobody is turned away. */
    static double[] ofEach(Stages stages) {
        double[] rates = new double[stages.size()];
        for (int number = 0; number < stages.size() && stages.get(number).kind() == Stage.Kind.SOURCE; number++) {
            SourceSpec source =
                    stages.network().sources().get(stages.get(number).place());
            boolean isUnlimited = source.arrivals() instanceof SourceSpec.Unlimited;
            for (Stages.Way way : stages.ways(number)) {
                double share = way.probability().low();
                if (!(source.arrivals() instanceof SourceSpec.Renewal)
                        && (isUnlimited ? share == 1 : share > 0)
                        && way.move().route().destinations().size() == 1) {
                    way.targets()
                            .forEach(target -> rates[target] +=
                                    share * stages.arrivalRate(source).low());
                }
            }
        }
        Arrays.setAll(
                rates, stage -> rates[stage] > 0 && isPlain(stages, stage) ? served(stages, stage, rates[stage]) : 0);
        return rates;
    }

    private static boolean isPlain(Stages stages, int number) {
        Stage stage = stages.get(number);
        int queue = stage.place();
        return stage.isQueue()
                && (stages.room().mayBeFull(queue) || stages.servers().mayGiveUp(stage))
                && stages.atQueue(queue).size() == 1
                && stages.room().regionsAround(queue).isEmpty()
                && !stages.events().drain(queue)
                && !stages.servers().hasVaryingRate(queue)
                && !stages.servers().isInstant(stage)
                && !stages.servers().isByLength(stage)
                && stages.ways(number).stream().noneMatch(way -> stages.room().mayBeHeld(way.move()));
    }

    private static double served(Stages stages, int number, double rate) {
        Stage stage = stages.get(number);
        Servers servers = stages.servers();
        double count = servers.count(stage.place());
        double time = servers.leastTime(stage);
        if (rate == Double.POSITIVE_INFINITY) {
            return count / time;
        }
        if (servers.queue(stage.place()).breakdowns().isPresent()) {
            return 0;
        }
        boolean usesRoom = servers.isExponential(stage) && !servers.mayGiveUp(stage);
        double places = Math.min(MOST_PLACES, usesRoom ? stages.room().most(stage.place()) : count);
        double offered = rate * time;
        double full = 1;
        double admitted = 0;
        for (int place = 1; place <= places; place++) {
            double working = Math.min(place, count);
            double before = admitted;
            admitted = working / (working + offered * full);
            full = offered * full / (working + offered * full);
            if (admitted - before <= SETTLED * admitted) {
                break;
            }
        }
        return rate * admitted;
    }
}
