package org.hindsight.simulator.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import org.hindsight.simulator.internal.clock.ChangingLaws;
import org.hindsight.simulator.internal.clock.SplitMix;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.JoinSpec;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** Builds the parts of a run and connects them. Alarms and sites are made in an order that depends on the network alone. */
final class Wiring {
    final Station[] stations;
    final List<Source> sources = new ArrayList<>();
    final List<Route> roundRobins = new ArrayList<>();
    final List<Comparison> comparisons = new ArrayList<>();
    final List<ChangingLaws> changingLaws = new ArrayList<>();

    /** For the surprises of the queues and the sources, which are made first, the queue at which each acts. */
    final List<Integer> queueOfSurprise = new ArrayList<>();

    /** Where traces of services start if no source says. */
    private final long firstLine;

    private final Shared shared;
    private final CustomerNetwork network;
    private final List<Join> joins;
    private final List<Route> routes = new ArrayList<>();

    /** @param atOnce for each queue, about how many are in service at once */
    Wiring(Shared shared, double[] atOnce, long key) {
        this.shared = shared;
        network = shared.network;
        // Stations come first, so that of a departure and an arrival at one instant the departure is first.
        stations = stations(atOnce);
        shared.ledger.connect(stations);
        firstLine = SplitMix.childKey(key, 0) >>> 2;
        joins = network.joins().stream()
                .map(join -> new Join(shared.ledger, join))
                .toList();
        SplitMix random = new SplitMix(key);
        for (SourceSpec spec : network.sources()) {
            Source source = new Source(shared, spec, random.nextLong(), SplitMix.childKey(key, 1));
            source.connect(routes(spec.routes()), random);
            sources.add(source);
            placeSurprises(() -> spec.routes().stream()
                    .flatMap(route -> route.destinations().stream())
                    .filter(to -> !to.isJoin())
                    .mapToInt(RouteSpec.Destination::position)
                    .findFirst()
                    .orElse(0));
        }
        shared.commonClock.open();
        for (int event = 0; event < network.events().size(); event++) {
            new LengthEvent(shared, event, stations).touch();
        }
        for (int position = 0; position < network.measures().size(); position++) {
            if (network.measures().get(position) instanceof MeasureSpec.TimeAverage average) {
                shared.watch(
                        average.function(), new Average(shared, average.function(), shared.meters.average(position)));
            }
        }
        for (Station station : stations) {
            station.findReaders();
        }
        for (int join = 0; join < joins.size(); join++) {
            JoinSpec spec = network.joins().get(join);
            joins.get(join).connect(Exits.of(shared, spec.name(), routes(spec.routes())));
        }
        routes.forEach(route -> route.connect(this::place));
    }

    private void placeSurprises(IntSupplier queue) {
        while (queueOfSurprise.size() < shared.draws.surprises().size()) {
            queueOfSurprise.add(queue.getAsInt());
        }
    }

    private Place place(RouteSpec.Destination to) {
        return to.isJoin() ? joins.get(to.position()) : stations[to.position()];
    }

    private Station[] stations(double[] atOnce) {
        Map<Integer, List<Region>> around = new HashMap<>();
        for (RegionSpec spec : network.regions()) {
            Region region = new Region(spec);
            spec.queues().forEach(queue -> around.computeIfAbsent(queue, none -> new ArrayList<>())
                    .add(region));
        }
        Set<Integer> starts =
                network.classes().stream().map(CustomerClass::start).collect(Collectors.toSet());
        // Planning leaves garbage, so it comes first. A queue's parts then lie together, and large networks miss the
        // cache less.
        Activities[] activities = new Activities[atOnce.length];
        Arrays.setAll(activities, queue -> new Activities(shared, queue, atOnce[queue]));
        Arrays.stream(activities)
                .map(each -> each.changing)
                .filter(Objects::nonNull)
                .forEach(changingLaws::add);
        Region[] none = {};
        Station[] made = new Station[network.queues().size()];
        for (int queue = 0; queue < made.length; queue++) {
            Region[] regions = around.getOrDefault(queue, List.of()).toArray(none);
            Station station = new Station(shared, queue, regions, starts.contains(queue), activities[queue]);
            List<Route> ways = routes(station.spec.routes());
            ways.forEach(way -> way.home = station);
            station.connect(Exits.of(shared, station.spec.name(), ways));
            made[queue] = station;
            placeSurprises(() -> station.number);
        }
        return made;
    }

    private List<Route> routes(List<RouteSpec> specs) {
        List<Route> made = new ArrayList<>(specs.size());
        for (RouteSpec spec : specs) {
            made.add(route(spec));
        }
        return made;
    }

    private Route route(RouteSpec spec) {
        Route route = new Route(shared, spec, routes.size());
        routes.add(route);
        if (spec.choice() == RouteSpec.Choice.ROUND_ROBIN) {
            roundRobins.add(route);
        } else if (route.comparison != null) {
            comparisons.add(route.comparison);
        } else if (spec.scatter().isPresent()) {
            route.scatter = new Scatter(shared, spec, this::route);
        }
        return route;
    }

    /** A trace of services keeps step with the source of its class, or else with the first. */
    private long firstLine(int customerClass) {
        return sources.stream()
                .filter(source -> source.customerClass == customerClass)
                .findFirst()
                .or(() -> sources.stream().findFirst())
                .map(Source::count)
                .orElse(firstLine);
    }

    /** Puts the closed classes at their starts, and sets the sources going. */
    void populate() {
        changingLaws.forEach(laws -> laws.begin(this::firstLine));
        for (int customerClass = 0; customerClass < network.classes().size(); customerClass++) {
            CustomerClass closed = network.classes().get(customerClass);
            if (closed.isClosed()) {
                Station start = stations[closed.start()];
                Route door = route(RouteSpec.to(closed.start()));
                door.connect(this::place);
                for (int member = 0; member < closed.population(); member++) {
                    Customer customer = shared.ledger.newCustomer(customerClass);
                    if (start.hasRoom(customerClass)) {
                        start.enter(customer);
                    } else {
                        shared.waiters.add(customer, Origin.NOWHERE, door, Route.ANY, Waiters.Precedence.SUPPLY);
                    }
                }
            }
        }
        sources.forEach(Source::begin);
    }
}
