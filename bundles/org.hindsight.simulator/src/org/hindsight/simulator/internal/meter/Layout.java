package org.hindsight.simulator.internal.meter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/**
 * Where each number stands in an observation.
 *
 * <pre>
 * for all classes, then for each named class:  the quantities of each queue, then those of the network
 * for each queue: its failures     for each event: its firings     the firings that split or merged customers
 * for each of the user's measures: a mean; or the customers within each edge of its grid, and then all of them;
 *                                  or the sum of their times, and then all of them
 * </pre>
 */
public final class Layout {
    /** The most queues times classes, each of which takes a dozen numbers in every observation. */
    public static final int MOST_PLACES = 250_000;

    private static final List<Quantity> OF_QUEUE = quantitiesOf(QueueMeasure.ALL);
    private static final List<Quantity> OF_NETWORK = quantitiesOf(NetworkMeasure.ALL);
    private static final int[] OFFSETS = Arrays.stream(Quantity.values())
            .mapToInt(quantity -> Math.max(OF_QUEUE.indexOf(quantity), OF_NETWORK.indexOf(quantity)))
            .toArray();

    private final CustomerNetwork network;
    private final List<double[]> grids;
    private final int queues;
    private final int rows;
    private final int rowLength;
    private final int[] measureStarts;

    /** @param grids for each of the user's measures its rising edges; none unless it is about times, and one for their mean */
    public Layout(CustomerNetwork network, List<double[]> grids) {
        this.network = network;
        this.grids = grids;
        queues = network.queues().size();
        if ((long) queues * network.classes().size() > MOST_PLACES) {
            throw new LimitException(
                    Explanation.format("the simulator takes at most %,d queues times classes", MOST_PLACES),
                    "merge classes or queues");
        }
        rows = network.namesClasses() ? 1 + network.classes().size() : 1;
        rowLength = queues * OF_QUEUE.size() + OF_NETWORK.size();
        measureStarts = new int[grids.size() + 1];
        measureStarts[0] = splits() + 1;
        for (int measure = 0; measure < grids.size(); measure++) {
            measureStarts[measure + 1] = measureStarts[measure] + grids.get(measure).length + 1;
        }
    }

    private static List<Quantity> quantitiesOf(List<? extends Definition> measures) {
        return measures.stream()
                .flatMap(measure -> measure.customerFormula().quantities().stream())
                .distinct()
                .toList();
    }

    public CustomerNetwork network() {
        return network;
    }

    public int size() {
        return measureStarts[grids.size()];
    }

    public boolean hasClasses() {
        return rows > 1;
    }

    /** All classes together, and then each that is named. */
    public IntStream classes() {
        return IntStream.range(-1, rows - 1);
    }

    /** @param queue ignored for a quantity of the network */
    public int of(Quantity quantity, int queue, int customerClass) {
        // A class finds a queue full when everyone does.
        int whose = quantity == Quantity.FULL ? CustomerNetwork.ANY_CLASS : customerClass;
        return start(isOfNetwork(quantity) ? queues : queue, whose) + offset(quantity);
    }

    public static boolean isOfNetwork(Quantity quantity) {
        return OF_NETWORK.contains(quantity);
    }

    int start(int queue, int customerClass) {
        return (hasClasses() ? customerClass + 1 : 0) * rowLength + queue * OF_QUEUE.size();
    }

    static int offset(Quantity quantity) {
        return OFFSETS[quantity.ordinal()];
    }

    public int failures(int queue) {
        return rows * rowLength + queue;
    }

    public int firings(int event) {
        return failures(queues) + event;
    }

    public int splits() {
        return firings(network.events().size());
    }

    /** The first variable of one of the user's measures. */
    public int measure(int position) {
        return measureStarts[position];
    }

    /** Its last, which for a share or a percentile counts all customers. */
    public int total(int position) {
        return measureStarts[position + 1] - 1;
    }

    public double[] grid(int position) {
        return grids.get(position);
    }
}
