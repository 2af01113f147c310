package org.hindsight.analysis.internal.chain.rules;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hindsight.simulator.internal.network.QueueSpec;

/** All that bears on a network's future. The dials, rows and families say everything; the counts follow from them. */
public final class State {
    final Floor floor;

    /** The stage of each source's interval, and then the turn of each round robin. */
    final int[] dials;

    final Row[] lines;
    final Row[] served;

    /** Customers whose servers are under repair; null at a queue without breakdowns. */
    final Row[] interrupted;

    /** The stages that idle servers have reached in their working times, from the longest idle on; null unless they age. */
    final Row[] idle;

    /** Those who wait for room, the best claim first. */
    final Row waiters;

    /** All of the above. */
    final Row[] rows;

    final Families families = new Families();
    final int[] lengths;

    /** How many servers of each queue have a customer. */
    final int[] taken;

    private final int[] classLengths;

    public State(Floor floor) {
        this.floor = floor;
        dials = new int[floor.dials()];
        lines = rows(station -> new Row(station.rankInLine()));
        served = rows(station -> new Row(station.rankInService()));
        interrupted = rows(station -> station.repair == null ? null : new Row(Row.UNORDERED));
        idle = rows(station -> station.ages() ? new Row(Row.IN_ORDER) : null);
        waiters = new Row(floor::rankOfWaiter);
        rows = Stream.of(lines, served, interrupted, idle, new Row[] {waiters})
                .flatMap(Arrays::stream)
                .filter(Objects::nonNull)
                .toArray(Row[]::new);
        lengths = new int[lines.length];
        taken = new int[lines.length];
        classLengths = new int[lines.length * floor.classes];
    }

    private Row[] rows(Function<Station, Row> maker) {
        return Arrays.stream(floor.stations).map(maker).toArray(Row[]::new);
    }

    /** Of all queues. The caller leaves them as they are. */
    public int[] lengths() {
        return lengths;
    }

    /** Without those who are {@link Veil veiled}. */
    public int length(int queue, int customerClass) {
        return classLengths[queue * floor.classes + customerClass];
    }

    /** How many wait for room, anywhere. */
    public int waiters() {
        return waiters.size();
    }

    /** Takes up places in a queue and its regions, or gives them back. */
    void occupy(int queue, long token, int change) {
        lengths[queue] += change;
        if (Token.CLASS.of(token) != Veil.UNKNOWN) {
            classLengths[queue * floor.classes + Token.CLASS.of(token)] += change;
        }
    }

    /** @return a measure of the work that it took */
    int copy(State other) {
        System.arraycopy(other.dials, 0, dials, 0, dials.length);
        System.arraycopy(other.lengths, 0, lengths, 0, lengths.length);
        System.arraycopy(other.taken, 0, taken, 0, taken.length);
        System.arraycopy(other.classLengths, 0, classLengths, 0, classLengths.length);
        families.copy(other.families);
        int work = rows.length + dials.length + classLengths.length / 8 + 4 * families.end();
        for (int row = 0; row < rows.length; row++) {
            rows[row].copy(other.rows[row]);
            work += rows[row].runs();
        }
        return work;
    }

    /** Works out the counts from the rows. */
    void recount() {
        Arrays.fill(lengths, 0);
        Arrays.fill(classLengths, 0);
        for (int queue = 0; queue < lengths.length; queue++) {
            count(queue, served[queue]);
            if (interrupted[queue] != null) {
                count(queue, interrupted[queue]);
            }
        }
        for (int run = 0; run < waiters.runs(); run++) {
            int origin = floor.wayOf(waiters.token(run)).origin();
            if (origin >= 0) {
                occupy(origin, waiters.token(run), waiters.count(run));
            }
        }
        for (int queue = 0; queue < lengths.length; queue++) {
            taken[queue] = lengths[queue];
            count(queue, lines[queue]);
        }
    }

    private void count(int queue, Row row) {
        for (int run = 0; run < row.runs(); run++) {
            occupy(queue, row.token(run), row.count(run));
        }
    }

    /** The share of a server that one who is being served gets, for each unit of its class's weight. */
    double effort(Station station) {
        if (station.spec.order() != QueueSpec.Order.SHARED) {
            return 1;
        }
        double weight = 0;
        for (int each = 0; each < floor.classes; each++) {
            weight += length(station.number, each) * station.weight(each);
        }
        return Math.min(lengths[station.number], station.spec.servers()) / weight;
    }
}
