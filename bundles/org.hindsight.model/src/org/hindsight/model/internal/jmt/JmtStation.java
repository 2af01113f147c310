package org.hindsight.model.internal.jmt;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.hindsight.model.internal.validation.Words;

/** A node of a JMT model, in the terms that decide its Markov chain. The readers fill it in. */
final class JmtStation {
    /** JMT's capacity of an unbounded station; here also the number of servers of a delay station. */
    static final int UNBOUNDED = -1;

    enum Role {
        SOURCE,
        QUEUE,
        /** Sends each customer on at once: a router, a logger, or a station with no service time. */
        PASSAGE,
        SINK,
        /** A kind of station that is refused, such as a fork. Nothing is assumed about what it does. */
        OTHER
    }

    final Element node;
    Role role = Role.PASSAGE;
    /** Of arrivals, or of each server. */
    double rate;

    int servers = 1;
    int capacity = UNBOUNDED;
    /** What customers do who find the station full, in JMT's words, unless they are dropped. Classes may differ. */
    final Set<String> whenFull = new LinkedHashSet<>();
    /** Whether customers past the station's size wait where shortest-queue routing does not count them. */
    boolean hidesCustomers;

    boolean isProcessorSharing;
    /** Whether it is a source of customers, be their times exponential or not. */
    boolean hasArrivals;

    boolean routesToShortest;
    final Set<JmtStation> connections = new LinkedHashSet<>();
    /** The probability of each next station; empty with shortest-queue routing, or with one that is refused. */
    final Map<JmtStation, Double> next = new LinkedHashMap<>();

    JmtStation(Element node) {
        this.node = node;
    }

    String name() {
        return node.name();
    }

    boolean isUnbounded() {
        return role == Role.QUEUE && capacity == UNBOUNDED;
    }

    double peakRate() {
        int busy = servers == UNBOUNDED || capacity != UNBOUNDED && capacity < servers ? capacity : servers;
        return busy == UNBOUNDED ? Double.POSITIVE_INFINITY : busy * rate;
    }

    @Override
    public String toString() {
        return "station " + Words.quote(name());
    }
}
