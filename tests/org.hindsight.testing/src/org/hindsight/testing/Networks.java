package org.hindsight.testing;

import java.util.ArrayList;
import java.util.List;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;

/** Small named networks that several tests use. */
public final class Networks {
    private Networks() {}

    /** M/M/1/C. */
    public static QueueingNetwork singleQueue(double arrivalRate, double serviceRate, int capacity) {
        return tandem(arrivalRate, capacity, serviceRate);
    }

    /** Single-server queues in a row, with losses. */
    public static QueueingNetwork tandem(double arrivalRate, int capacity, double... serviceRates) {
        List<Station> stations = new ArrayList<>();
        for (int queue = 0; queue < serviceRates.length; queue++) {
            List<Routing> onward = queue + 1 < serviceRates.length ? List.of(Routing.to(queue + 1)) : List.of();
            stations.add(Station.withServers("q" + queue, capacity, 1, serviceRates[queue], onward));
        }
        return new QueueingNetwork(stations, List.of(new Arrivals("in", arrivalRate, List.of(Routing.to(0)))));
    }

    /** Overflow, several servers, blocking, a rate table and feedback, in 270 states. */
    public static QueueingNetwork helpDesk() {
        return new QueueingNetwork(
                List.of(
                        Station.withServers(
                                "front",
                                8,
                                3,
                                1.2,
                                List.of(Routing.to(2).withProbability(0.3).blocking())),
                        Station.withServers("backup", 4, 1, 0.9, List.of()),
                        Station.loadDependent(
                                "expert",
                                5,
                                List.of(1.0, 1.4, 1.6),
                                List.of(Routing.to(0).withProbability(0.1)))),
                List.of(new Arrivals("calls", 4.2, List.of(Routing.first(List.of(0, 1))))));
    }
}
