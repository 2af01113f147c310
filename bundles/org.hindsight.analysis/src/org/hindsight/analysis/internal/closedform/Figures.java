package org.hindsight.analysis.internal.closedform;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/** The means of all quantities, for each class and for all together, as a method finds them. */
public final class Figures {
    private static final int NETWORK = -1;

    /** The share of an endless tail that a distribution leaves out. */
    private static final double UNLISTED = 1e-15;

    private static final int QUANTITIES = Quantity.values().length;

    private final CustomerNetwork network;
    private final Work work;
    private final Map<Place, double[]> means = new HashMap<>();
    private final Map<Place, String> unknownEmptiness = new HashMap<>();

    /** Null where the law is not known. */
    private final LengthLaw[] lengths;

    private record Place(int queue, int customerClass) {}

    /** Of a network to which nobody comes. */
    public Figures(CustomerNetwork network, Work work) {
        this.network = network;
        this.work = work;
        lengths = new LengthLaw[network.queues().size()];
        Arrays.fill(lengths, LengthLaw.ALWAYS_EMPTY);
    }

    public void add(int queue, int customerClass, Traffic traffic) {
        int servers = network.queues().get(queue).servers();
        for (int whose : new int[] {customerClass, Measure.ALL_CLASSES}) {
            double[] row = row(queue, whose);
            row[Quantity.LENGTH.ordinal()] += traffic.present();
            row[Quantity.BUSY.ordinal()] += traffic.busy() / servers;
            row[Quantity.WAITING.ordinal()] += traffic.waiting();
            row[Quantity.DEPARTURES.ordinal()] += traffic.admitted();
            row[Quantity.DELAYED.ordinal()] += traffic.delayed();
            row[Quantity.REFUSED.ordinal()] += traffic.refused();
            row[Quantity.ARRIVALS.ordinal()] += traffic.admitted() + traffic.refused();
            row[Quantity.ABANDONED.ordinal()] += traffic.abandoned();
            row[Quantity.COMPLETED.ordinal()] += traffic.completed();
            row(NETWORK, whose)[Quantity.CUSTOMERS.ordinal()] += traffic.present();
        }
    }

    public void addToNetwork(int customerClass, Quantity quantity, double amount) {
        row(NETWORK, customerClass)[quantity.ordinal()] += amount;
        if (network.countsInTotal(customerClass)) {
            row(NETWORK, Measure.ALL_CLASSES)[quantity.ordinal()] += amount;
        }
    }

    /** Sets the law of the length, and with it the shares of time for which the queue is empty and full. */
    public void setLengths(int queue, LengthLaw law) {
        work.keep(law.last());
        lengths[queue] = law;
        setEmpty(queue, Measure.ALL_CLASSES, law.probability(0));
    }

    /** For an unlimited queue, of whose length no law is known. */
    public void omitLengths(int queue) {
        lengths[queue] = null;
    }

    /** @throws Obstacle if it is not known */
    public LengthLaw lengths(int queue) {
        if (lengths[queue] == null) {
            throw new Obstacle("no formula gives the law of the length of queue '"
                    + network.queues().get(queue).name() + "'");
        }
        return lengths[queue];
    }

    public void setEmpty(int queue, int customerClass, double probability) {
        row(queue, customerClass)[Quantity.EMPTY.ordinal()] = probability;
    }

    /** @param reason to follow "since" */
    public void omitEmpty(int queue, int customerClass, String reason) {
        setEmpty(queue, customerClass, Double.NaN);
        unknownEmptiness.put(new Place(queue, customerClass), reason);
    }

    private double[] row(int queue, int customerClass) {
        return means.computeIfAbsent(new Place(queue, customerClass), place -> new double[QUANTITIES]);
    }

    /** Works out the user's measures too. */
    public ExactValues values(String method, String reason, KnownLaws laws) {
        return new ClosedFormValues(method, reason, this, new UserMeasures(network, laws, work));
    }

    double value(Measure.BuiltIn measure) {
        Place place = placeOf(measure);
        return measure.customerFormula().valueOf(quantity -> mean(place, quantity));
    }

    Optional<String> whyMissing(Measure.BuiltIn measure) {
        return measure.kind() == QueueMeasure.EMPTY_PROBABILITY
                ? Optional.ofNullable(unknownEmptiness.get(placeOf(measure)))
                : Optional.empty();
    }

    private static Place placeOf(Measure.BuiltIn measure) {
        return new Place(measure instanceof Measure.OfQueue ? measure.place() : NETWORK, measure.customerClass());
    }

    private double mean(Place place, Quantity quantity) {
        if (quantity == Quantity.FULL) {
            int capacity = network.queues().get(place.queue()).capacity();
            return capacity == CustomerNetwork.UNLIMITED ? 0 : lengths[place.queue()].probability(capacity);
        }
        boolean ofServers = quantity == Quantity.BUSY || quantity == Quantity.BLOCKED;
        if (ofServers && network.queues().get(place.queue()).servers() == CustomerNetwork.UNLIMITED) {
            return Double.NaN;
        }
        double[] row = means.get(place);
        if (row == null) {
            return quantity == Quantity.EMPTY ? 1 : 0;
        }
        return row[quantity.ordinal()];
    }

    /** Empty if the law is not known, or too long to list. */
    double[] distribution(int queue) {
        if (lengths[queue] == null) {
            return new double[0];
        }
        try {
            double[] all = lengths[queue].probabilities(UNLISTED);
            int end = all.length;
            boolean endless = network.queues().get(queue).capacity() == CustomerNetwork.UNLIMITED;
            for (double rest = all[end - 1]; endless && rest < UNLISTED; rest += all[end - 1]) {
                end--;
            }
            return Arrays.copyOf(all, end);
        } catch (LimitException tooLong) {
            return new double[0];
        }
    }
}
