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
        SINK
    }

    final Element node;
    Role role = Role.PASSAGE;
    /** Of arrivals, or of each server. */
    double rate;

    int servers = 1;
    int capacity = UNBOUNDED;
    /** What a customer does who finds the station full, in JMT's words. */
    String whenFull = "drop";
    /** Whether customers past the station's size wait where shortest-queue routing does not count them. */
    boolean hidesCustomers;

    boolean isProcessorSharing;
    final Set<JmtStation> connections = new LinkedHashSet<>();
    /** The probability of each next station; empty with shortest-queue routing among the connections. */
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
