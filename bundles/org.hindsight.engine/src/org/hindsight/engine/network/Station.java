package org.hindsight.engine.network;

import java.util.List;
import java.util.Objects;

/** A queue with exponential service and a finite capacity, which counts those in service. */
public final class Station {
    private final String name;
    private final int capacity;
    private final int servers;
    private final List<Double> rates;
    private final List<Routing> routes;
    private final double exitProbability;

    private Station(String name, int capacity, int servers, List<Double> rates, List<Routing> routes) {
        Require.that(capacity >= 0, "a capacity must not be negative");
        Require.that(servers >= 1, "a queue needs a server");
        Require.neverDecreasing(rates);
        rates.forEach(Require::rate);
        this.name = Objects.requireNonNull(name);
        this.capacity = capacity;
        this.servers = servers;
        this.rates = List.copyOf(rates);
        this.routes = List.copyOf(routes);
        this.exitProbability = Require.leftOver(routes);
    }

    /** A queue whose servers each work at the given rate. */
    public static Station withServers(String name, int capacity, int servers, double rate, List<Routing> routes) {
        return new Station(name, capacity, servers, List.of(rate), routes);
    }

    /** A queue with the given total rates for 1, 2, ... customers; the last holds for all longer lengths. */
    public static Station loadDependent(String name, int capacity, List<Double> rates, List<Routing> routes) {
        return new Station(name, capacity, 1, rates, routes);
    }

    public String name() {
        return name;
    }

    public int capacity() {
        return capacity;
    }

    /** The number of servers, idle ones beyond the capacity included; 1 for a load-dependent queue. */
    public int servers() {
        return servers;
    }

    public List<Routing> routes() {
        return routes;
    }

    /** The probability that a served customer leaves the network. */
    public double exitProbability() {
        return exitProbability;
    }

    /** The total service rate with so many customers present. It never decreases with the length. */
    public double rateAt(int length) {
        return length == 0 ? 0 : Math.min(length, servers) * rates.get(Math.min(length, rates.size()) - 1);
    }

    /** The total service rate of the full queue. */
    public double peakRate() {
        return rateAt(capacity);
    }

    /** A length, at most the capacity, from which on the rate is {@link #peakRate()}. */
    public int saturationLength() {
        return Math.min(capacity, Math.max(servers, rates.size()));
    }
}
