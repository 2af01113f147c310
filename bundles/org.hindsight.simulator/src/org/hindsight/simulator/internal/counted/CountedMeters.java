package org.hindsight.simulator.internal.counted;

import java.util.stream.IntStream;
import org.hindsight.simulator.internal.meter.ClassMeter;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.meter.Meters;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.meter.QueueMeter;
import org.hindsight.simulator.internal.network.CustomerClass;

/** Turns the {@link Counts} since the last reading into what the meters of a run of customers would have recorded. */
final class CountedMeters {
    private final Moves moves;
    private final Counts counts;
    private final Meters meters;
    private final QueueMeter[] totals;
    private final QueueMeter[][] byClass;

    /** Where a customer's way through the network begins and ends: a closed class's start, or the outside. */
    private final int start;

    /** By way, as they were at the last reading. */
    private final long[] fired;

    private final long[] entered;
    private final long[] delayed;

    CountedMeters(Moves moves, Layout layout, Counts counts) {
        this.moves = moves;
        this.counts = counts;
        meters = new Meters(layout, 0);
        totals = IntStream.range(0, moves.outside()).mapToObj(meters::newMeter).toArray(QueueMeter[]::new);
        byClass = IntStream.range(0, moves.outside())
                .mapToObj(meters::newClassMeters)
                .toArray(QueueMeter[][]::new);
        CustomerClass customers = moves.network.classes().get(0);
        start = customers.isClosed() ? customers.start() : moves.outside();
        fired = new long[moves.ways.size()];
        entered = new long[fired.length];
        delayed = new long[fired.length];
    }

    /** The counts must have been carried over. */
    void read(Observation into, double weight, long step) {
        int places = moves.outside() + 1;
        long[] admitted = new long[places];
        long[] waited = new long[places];
        long[] refused = new long[places];
        long[] departed = new long[places];
        ClassMeter network = meters.ofClass(0);
        for (int position = 0; position < fired.length; position++) {
            Moves.Way way = moves.ways.get(position);
            long moved = counts.entered[position] - entered[position];
            long lost = way.blocks() ? 0 : counts.fired[position] - fired[position] - moved;
            admitted[way.destination()] += moved;
            waited[way.destination()] += counts.delayed[position] - delayed[position];
            refused[way.destination()] += lost;
            departed[way.origin()] += moved + lost;
            network.enter(way.origin() == start ? moved : 0);
            network.lose(lost);
        }
        network.serve(admitted[start]);
        System.arraycopy(counts.fired, 0, fired, 0, fired.length);
        System.arraycopy(counts.entered, 0, entered, 0, fired.length);
        System.arraycopy(counts.delayed, 0, delayed, 0, fired.length);
        for (int queue = 0; queue < moves.outside(); queue++) {
            double[] times = counts.takeTimes(queue, step, 1 / moves.totalRate);
            set(queue, new QueueMeter.Totals(times, admitted[queue], waited[queue], refused[queue], departed[queue]));
            network.underWay().addArea(queue == start ? 0 : areaBeyond(0, times));
        }
        meters.read(into, weight, 0);
    }

    private void set(int queue, QueueMeter.Totals found) {
        totals[queue].set(found);
        for (QueueMeter meter : byClass[queue]) {
            meter.set(found);
            meter.waiting().addArea(areaBeyond(moves.servers[queue], found.timeAtLength()));
        }
    }

    private static double areaBeyond(int level, double[] timeAtLength) {
        double area = 0;
        for (int length = level + 1; length < timeAtLength.length; length++) {
            area += (length - level) * timeAtLength[length];
        }
        return area;
    }
}
