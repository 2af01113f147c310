package org.hindsight.analysis.internal.bounds;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;

/** The papers' networks, and short ways to write others. */
final class Networks {
    private Networks() {}

    static Routing to(int queue, double probability) {
        return Routing.to(queue).withProbability(probability);
    }

    static Station queue(String name, int capacity, double rate, Routing... routes) {
        return Station.withServers(name, capacity, 1, rate, List.of(routes));
    }

    static Arrivals source(double rate, int queue) {
        return new Arrivals("in" + queue, rate, List.of(Routing.to(queue)));
    }

    /** With one source, into the first queue. */
    static QueueingNetwork fed(double arrivals, Station... stations) {
        return new QueueingNetwork(List.of(stations), List.of(source(arrivals, 0)));
    }

    static QueueingNetwork single(double arrivals, double rate, int capacity) {
        return fed(arrivals, queue("only", capacity, rate));
    }

    static QueueingNetwork tandem(double arrivals, double first, double second, int capacity) {
        return fed(arrivals, queue("first", capacity, first, Routing.to(1)), queue("second", capacity, second));
    }

    /** Figure 1 of Dopper, Gaujal and Vincent. */
    static QueueingNetwork diamond(double last, int capacity) {
        return fed(
                0.4,
                queue("Q0", capacity, 2, to(1, 0.7), to(2, 0.3)),
                queue("Q1", capacity, 0.8, Routing.to(3)),
                queue("Q2", capacity, 0.5, Routing.to(3)),
                queue("Q3", capacity, last));
    }

    /** The example of Castel-Taleb and Pekergin. */
    static QueueingNetwork tenQueues(double ninth, int capacity) {
        double[] rates = {170, 41, 112, 84, 84, 170, 91, 136, ninth, 500};
        int[] next = {5, 5, 6, 7, 7, 8, 8, 8, 9, 9};
        double[] onward = {0.8, 0.8, 0.8, 0.8, 0.8, 0.9, 0.9, 0.9, 0.2, 0};
        return new QueueingNetwork(
                IntStream.range(0, 10)
                        .mapToObj(at -> queue("Q" + (at + 1), capacity, rates[at], to(next[at], onward[at])))
                        .toList(),
                List.of(source(168, 0), source(40, 1), source(110, 2), source(82, 3), source(82, 4)));
    }

    /** A ring with chords, in which every queue has a source and the same load. */
    static QueueingNetwork mesh(int size, double arrivals, Routing ring, double chord) {
        IntFunction<Routing> onward = at -> {
            Routing route = to((at + 1) % size, ring.probability());
            return ring.blocks() ? route.blocking() : route;
        };
        return new QueueingNetwork(
                IntStream.range(0, size)
                        .mapToObj(at -> queue("q" + at, 20, 1, onward.apply(at), to((7 * at + 3) % size, chord)))
                        .toList(),
                IntStream.range(0, size).mapToObj(at -> source(arrivals, at)).toList());
    }
}
