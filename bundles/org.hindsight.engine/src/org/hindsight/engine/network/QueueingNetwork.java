package org.hindsight.engine.network;

import java.util.List;

/** Queues, the Poisson sources that feed them, and any further events. */
public final class QueueingNetwork {
    private final List<Station> stations;
    private final List<Arrivals> sources;
    private final List<CustomEvent> events;

    /** A network of queues and sources alone. */
    public QueueingNetwork(List<Station> stations, List<Arrivals> sources) {
        this(stations, sources, List.of());
    }

    /** @throws IllegalArgumentException if a route or event names a queue that is not among the stations */
    public QueueingNetwork(List<Station> stations, List<Arrivals> sources, List<CustomEvent> events) {
        this.stations = List.copyOf(stations);
        this.sources = List.copyOf(sources);
        this.events = List.copyOf(events);
        stations.forEach(station -> station.routes().forEach(route -> requireQueues(route.destinations())));
        sources.forEach(source -> source.routes().forEach(route -> requireQueues(route.destinations())));
        events.forEach(event -> requireQueues(event.queues()));
    }

    private void requireQueues(List<Integer> queues) {
        queues.forEach(queue -> Require.that(queue >= 0 && queue < size(), "a position is not that of a queue"));
    }

    public List<Station> stations() {
        return stations;
    }

    public Station station(int queue) {
        return stations.get(queue);
    }

    public List<Arrivals> sources() {
        return sources;
    }

    /** The events that are neither arrivals nor services. */
    public List<CustomEvent> events() {
        return events;
    }

    /** The number of queues. */
    public int size() {
        return stations.size();
    }

    /** The full state, as a new array. */
    public int[] capacities() {
        return stations.stream().mapToInt(Station::capacity).toArray();
    }

    /** The sum of the rates of all events, Λ: a time in uniformized events divided by it is a time in model units. */
    public double uniformizationRate() {
        return sources.stream().mapToDouble(Arrivals::enteringRate).sum()
                + stations.stream().mapToDouble(Station::peakRate).sum()
                + events.stream().mapToDouble(CustomEvent::rate).sum();
    }
}
