package org.hindsight.model.internal.jmt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hindsight.model.internal.validation.Words;

/** A node of a JMT model. The readers fill it in. */
final class JmtStation {
    /** JMT's size of an unbounded station; here also the number of servers of a delay station. */
    static final int UNBOUNDED = -1;

    enum Role {
        SOURCE,
        QUEUE,
        /** Sends each customer on at once: a router, logger, class switch or fork, or a station with no service time. */
        PASSAGE,
        /** A join, or a scaler, which forks again. */
        JOIN,
        SINK,
        /** A kind of station that is refused. Nothing is assumed about what it does. */
        OTHER
    }

    final Element node;
    final Element input;
    final Element service;
    final Element output;
    final Set<JmtStation> connections = new LinkedHashSet<>();
    /** The regions around it that limit anybody. */
    final List<JmtRegion> regions = new ArrayList<>();
    /** By the position of the class. */
    final List<Visit.WhenFull> whenFull = new ArrayList<>();

    Role role = Role.PASSAGE;
    int servers = 1;
    int size = UNBOUNDED;
    /** The most customers between a fork and its join. */
    int forkLimit = UNBOUNDED;

    /** The rest is filled in by {@link ChainForm}. The rate is that of arrivals, or of each server. */
    double rate;
    /** What the size, the drop rule and any region come to. */
    int capacity = UNBOUNDED;
    /** Whether customers past the station's size wait where shortest-queue routing does not count them. */
    boolean hidesCustomers;

    boolean routesToShortest;
    /** The probability of each next station; empty with shortest-queue routing. */
    final Map<JmtStation, Double> next = new LinkedHashMap<>();

    JmtStation(Element node) {
        this.node = node;
        List<Element> sections = new ArrayList<>(node.all("section"));
        while (sections.size() < 3) {
            sections.add(Element.of("section"));
        }
        input = sections.get(0);
        service = sections.get(1);
        output = sections.get(2);
    }

    String name() {
        return node.name();
    }

    boolean isFork() {
        return output.type().equals("Fork");
    }

    boolean isClassSwitch() {
        return service.type().equals("ClassSwitch");
    }

    boolean isProcessorSharing() {
        return service.type().equals("PSServer");
    }

    boolean isDelay() {
        return servers == UNBOUNDED;
    }

    /** Whether BAS blocking holds it up. The other kinds send on regardless, so their customers wait at the full station. */
    boolean heedsBlocking() {
        return role != Role.JOIN && !isFork() && !isClassSwitch() && !isProcessorSharing();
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
