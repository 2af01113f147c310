package org.hindsight.simulator.internal.meter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** All meters of one run. */
public final class Meters {
    private static final TimeMeter[] NO_TIMES = {};

    private final Layout layout;
    private final CustomerNetwork network;
    private final double start;
    private final QueueMeter[] queues;
    private final QueueMeter[][] queuesByClass;
    private final ClassMeter[] classes;
    private final Map<Integer, Level> averages = new TreeMap<>();
    private final Map<Integer, TimeMeter> times = new TreeMap<>();
    private final Map<MeasureSpec.Time, List<TimeMeter>> timesByPlace = new HashMap<>();

    /** Failures, firings and splits, as they follow each other in the layout. */
    private final long[] counts;

    public Meters(Layout layout, double start) {
        this.layout = layout;
        this.start = start;
        network = layout.network();
        queues = new QueueMeter[network.queues().size()];
        queuesByClass = new QueueMeter[queues.length][];
        classes = new ClassMeter[network.classes().size()];
        Arrays.setAll(classes, customerClass -> new ClassMeter());
        counts = new long[layout.splits() + 1 - layout.failures(0)];
        for (int position = 0; position < network.measures().size(); position++) {
            MeasureSpec measure = network.measures().get(position);
            if (measure.timed().isPresent()) {
                addTimeMeter(position, measure.timed().get());
            } else if (measure instanceof MeasureSpec.TimeAverage) {
                averages.put(position, new Level());
            }
        }
    }

    private void addTimeMeter(int position, MeasureSpec.Time time) {
        boolean[] isTimed = new boolean[classes.length];
        for (int customerClass = 0; customerClass < isTimed.length; customerClass++) {
            isTimed[customerClass] = time.customerClass() == CustomerNetwork.ANY_CLASS
                    ? time.queue() != MeasureSpec.Time.NETWORK || network.countsInTotal(customerClass)
                    : time.customerClass() == customerClass;
        }
        TimeMeter meter =
                new TimeMeter(isTimed, layout.grid(position), network.measures().get(position));
        times.put(position, meter);
        timesByPlace
                .computeIfAbsent(placeOf(time.queue(), time.waitingOnly()), place -> new ArrayList<>())
                .add(meter);
    }

    private static MeasureSpec.Time placeOf(int queue, boolean waitingOnly) {
        return new MeasureSpec.Time(queue, CustomerNetwork.ANY_CLASS, waitingOnly);
    }

    /** Made when its station asks, so that the two lie together in memory. */
    public QueueMeter newMeter(int queue) {
        queues[queue] = new QueueMeter(start);
        return queues[queue];
    }

    /** One for each named class. */
    public QueueMeter[] newClassMeters(int queue) {
        queuesByClass[queue] = new QueueMeter[layout.hasClasses() ? classes.length : 0];
        Arrays.setAll(queuesByClass[queue], customerClass -> new QueueMeter(start));
        return queuesByClass[queue];
    }

    public QueueMeter ofQueue(int queue, int customerClass) {
        return customerClass == CustomerNetwork.ANY_CLASS ? queues[queue] : queuesByClass[queue][customerClass];
    }

    public ClassMeter ofClass(int customerClass) {
        return classes[customerClass];
    }

    public Level average(int position) {
        return averages.get(position);
    }

    /** @param queue or {@link MeasureSpec.Time#NETWORK} */
    public TimeMeter[] times(int queue, boolean waitingOnly) {
        return times.isEmpty()
                ? NO_TIMES
                : timesByPlace
                        .getOrDefault(placeOf(queue, waitingOnly), List.of())
                        .toArray(NO_TIMES);
    }

    public void countFailure(int queue) {
        counts[queue]++;
    }

    /** @param splits whether it made more or fewer customers out of those that it took */
    public void countFiring(int event, boolean splits) {
        counts[queues.length + event]++;
        counts[counts.length - 1] += splits ? 1 : 0;
    }

    /** Adds what was recorded since the last reading, times the weight. */
    public void read(Observation into, double weight, double now) {
        into.weigh(weight);
        for (int queue = 0; queue < queues.length; queue++) {
            read(queues[queue], into, queue, CustomerNetwork.ANY_CLASS, now);
            for (int customerClass = 0; customerClass < queuesByClass[queue].length; customerClass++) {
                read(queuesByClass[queue][customerClass], into, queue, customerClass, now);
            }
        }
        for (int customerClass = 0; customerClass < classes.length; customerClass++) {
            classes[customerClass].read(into, customerClass, network.countsInTotal(customerClass), now);
        }
        for (int count = 0; count < counts.length; count++) {
            into.add(layout.failures(0) + count, counts[count]);
        }
        Arrays.fill(counts, 0);
        averages.forEach((position, level) -> into.add(layout.measure(position), level.read(now)));
        times.forEach((position, meter) -> meter.read(into, layout.measure(position)));
    }

    private void read(QueueMeter meter, Observation into, int queue, int customerClass, double now) {
        double present = meter.read(into, network.queues().get(queue), queue, customerClass, now);
        into.ofNetwork(customerClass).add(Quantity.CUSTOMERS, present);
    }
}
