package org.example.library;

import java.util.Arrays;
import java.util.List;
import org.hindsight.analysis.BalanceEquations;
import org.hindsight.engine.PerfectSampler;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;

/** Samples, estimates and solves two queues in a row. */
public final class Tandem {
    private Tandem() {}

    public static void main(String[] arguments) {
        Station cut = Station.withServers("cut", 10, 2, 0.6, List.of(Routing.to(1)));
        Station pack = Station.withServers("pack", 5, 1, 1.1, List.of());
        Arrivals orders = new Arrivals("orders", 1.0, List.of(Routing.to(0)));
        QueueingNetwork network = new QueueingNetwork(List.of(cut, pack), List.of(orders));

        PerfectSampler sampler = new PerfectSampler(network, 1);
        for (long index = 0; index < 3; index++) {
            System.out.println(Arrays.toString(sampler.sample(index)));
        }
        System.out.println(sampler.estimate(1000).ofQueue(0, "meanLength"));
        System.out.println(BalanceEquations.solve(network).ofQueue(0, "meanLength"));
    }
}
