package org.hindsight.analysis.internal.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;

/** Short ways to build the networks that the solver is tested on. */
final class Models {
    private Models() {}

    static Station queue(String name, int capacity, double rate, Routing... routes) {
        return Station.withServers(name, capacity, 1, rate, List.of(routes));
    }

    static Arrivals source(double rate, Routing route) {
        return new Arrivals("in", rate, List.of(route));
    }

    static QueueingNetwork fed(double rate, Routing route, Station... stations) {
        return new QueueingNetwork(List.of(stations), List.of(source(rate, route)));
    }

    static QueueingNetwork erlang(double load, int servers) {
        return fed(load, Routing.to(0), Station.withServers("trunks", servers, servers, 1, List.of()));
    }

    /** Queues of rate 1 in a row, with losses. */
    static QueueingNetwork tandem(double load, int queues, int capacity) {
        Station[] stations = new Station[queues];
        Arrays.setAll(
                stations,
                at -> at == queues - 1
                        ? queue("q" + at, capacity, 1)
                        : queue("q" + at, capacity, 1, Routing.to(at + 1)));
        return fed(load, Routing.to(0), stations);
    }

    /** A batch arrives whole or is lost. */
    static CustomEvent batches(double rate, int queue, int capacity, int size) {
        return new CustomEvent("batch", rate, List.of(queue), new EnvelopeTransition() {
            @Override
            public void apply(int[] lengths, Tally tally) {
                if (lengths[0] + size <= capacity) {
                    lengths[0] += size;
                } else {
                    tally.lost(size);
                }
            }

            @Override
            public void applyToBox(int[] low, int[] high) {
                high[0] = capacity;
            }
        });
    }

    /** So many customers are removed, or all if there are fewer. */
    static CustomEvent removals(double rate, int queue, int size) {
        return new CustomEvent("removal", rate, List.of(queue), (MonotoneTransition) (lengths, tally) -> {
            int removed = Math.min(size, lengths[0]);
            lengths[0] -= removed;
            tally.departed(0, removed);
            tally.lost(removed);
        });
    }

    /** The network with other capacities, and with the rates of each source and queue times a factor of its own. */
    static QueueingNetwork varied(
            QueueingNetwork network,
            IntUnaryOperator capacity,
            IntToDoubleFunction arrivals,
            IntToDoubleFunction services) {
        List<Station> stations = new ArrayList<>();
        for (Station station : network.stations()) {
            double factor = services.applyAsDouble(stations.size());
            List<Double> rates = IntStream.rangeClosed(1, 5)
                    .mapToObj(length -> factor * station.rateAt(length))
                    .toList();
            stations.add(Station.loadDependent(
                    station.name(), capacity.applyAsInt(station.capacity()), rates, station.routes()));
        }
        List<Arrivals> sources = new ArrayList<>();
        for (Arrivals source : network.sources()) {
            sources.add(new Arrivals(
                    source.name(), arrivals.applyAsDouble(sources.size()) * source.rate(), source.routes()));
        }
        return new QueueingNetwork(stations, sources);
    }

    static Reward reward(ToDoubleFunction<int[]> function) {
        return new Reward() {
            @Override
            public double valueAt(int[] lengths) {
                return function.applyAsDouble(lengths);
            }

            @Override
            public Range rangeOver(int[] low, int[] high) {
                return new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            }

            @Override
            public int cost() {
                return 1;
            }
        };
    }

    static double value(ExactSolution solution, int queue, QueueMeasure kind) {
        return solution.value(new Measure.OfQueue(queue, kind)).estimate();
    }

    static double lossProbability(ExactSolution solution) {
        return solution.value(new Measure.OfNetwork(NetworkMeasure.LOSS_PROBABILITY))
                .estimate();
    }

    /** Nine digits, however small the value, down to where a double has fewer. */
    static void assertClose(double expected, double actual, String what) {
        assertEquals(expected, actual, Double.isNaN(expected) ? 0 : 1e-9 * Math.abs(expected) + 1e-305, what);
    }
}
