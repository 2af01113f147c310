package org.hindsight.study.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.EventSpec;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** Turns a valid model into the simulator's network. */
final class CustomerCompiler {
    private final QueueingNetwork network;

    CustomerCompiler(QueueingNetwork network) {
        this.network = network;
    }

    CustomerNetwork compile(List<Reward> rewards) {
        return new CustomerNetwork(
                List.of(CustomerClass.ANYONE),
                network.sources().stream().map(this::source).toList(),
                IntStream.range(0, network.size()).mapToObj(this::queue).toList(),
                List.of(),
                List.of(),
                network.events().stream().map(this::event).toList(),
                rewards.stream().map(this::measure).toList());
    }

    private MeasureSpec measure(Reward reward) {
        return new MeasureSpec.TimeAverage(
                new LengthFunction(IntStream.range(0, network.size()).boxed().toList(), reward::valueAt));
    }

    private EventSpec event(CustomEvent event) {
        List<Station> stations = event.queues().stream().map(network::station).toList();
        return new EventSpec(
                event.label(),
                event.rate(),
                event.queues(),
                new EventEffect(
                        event,
                        stations.stream().map(Station::name).toList(),
                        stations.stream().mapToInt(Station::capacity).toArray()));
    }

    private SourceSpec source(Arrivals source) {
        return new SourceSpec(
                source.name(),
                new SourceSpec.Poisson(LengthFunction.constant(source.rate())),
                0,
                routes(source.routes()));
    }

    private QueueSpec queue(int position) {
        Station station = network.station(position);
        LengthFunction rate = station.servers() == 1 && station.saturationLength() > 1
                ? new LengthFunction(List.of(position), lengths -> station.rateAt(lengths[position]))
                : LengthFunction.constant(station.rateAt(1));
        return new QueueSpec(
                station.name(),
                station.capacity(),
                station.servers(),
                QueueSpec.Order.FIRST_COME,
                new QueueSpec.Rate(rate),
                List.of(1.0),
                List.of(Optional.empty()),
                Optional.empty(),
                routes(station.routes()));
    }

    private List<RouteSpec> routes(List<Routing> routes) {
        return routes.stream().map(this::route).toList();
    }

    private RouteSpec route(Routing route) {
        List<List<Double>> tables = new ArrayList<>();
        for (int i = 0;
                route.policy() == Routing.Policy.INDEX
                        && i < route.destinations().size();
                i++) {
            int position = i;
            tables.add(IntStream.rangeClosed(
                            0, network.station(route.destinations().get(i)).capacity())
                    .mapToObj(length -> route.rank(position, length))
                    .toList());
        }
        return new RouteSpec(
                CustomerNetwork.ANY_CLASS,
                LengthFunction.constant(route.probability()),
                route.destinations().stream().map(RouteSpec.Destination::queue).toList(),
                RouteSpec.Choice.valueOf(route.policy().name()),
                tables,
                CustomerNetwork.ANY_CLASS,
                route.blocks() ? RouteSpec.IfFull.BLOCK : RouteSpec.IfFull.LOSE);
    }
}
