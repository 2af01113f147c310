package org.hindsight.engine.internal.drift;

import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Preference;
import org.hindsight.engine.internal.events.Stepper;

/**
 * Adds up the drifts of a {@link DriftBasis} over states. It belongs to one thread.
 *
 * <p>If events change a length x at the net rate d, and its square steps add up to the rate s, then x² has the drift
 * 2xd + s. In the same way x³ has 3x²d + 3xs + t, with t for the cubed steps. Single steps have t = d, which has a mean
 * of 0 itself and is left out.
 */
public final class Drifts {
    private final DriftRoutes routes;
    private final EventTable table;
    private final int queues;
    private final int[] firsts;
    private final int[] seconds;
    private final int firstProduct;

    /** By queue, the rate of service at each length up to that from which it stays the same. */
    private final double[][] rates;

    private final Stepper stepper;
    private final int[] before;

    /** In the state at hand, by queue and then for the outside. */
    private final double[] lengths;

    private final double[] services;
    private final double[] inflows;
    private final double[] outflows;

    public Drifts(DriftRoutes routes) {
        this.routes = routes;
        table = routes.table;
        queues = table.queues();
        firsts = routes.basis.pairs().stream().mapToInt(DriftBasis.Pair::first).toArray();
        seconds =
                routes.basis.pairs().stream().mapToInt(DriftBasis.Pair::second).toArray();
        firstProduct = DriftBasis.OF_A_QUEUE * queues;
        rates = table.network().stations().stream()
                .map(station -> IntStream.rangeClosed(0, station.saturationLength())
                        .mapToDouble(station::rateAt)
                        .toArray())
                .toArray(double[][]::new);
        stepper = new Stepper(table);
        before = new int[queues];
        lengths = new double[queues];
        services = new double[queues + 1];
        services[queues] = 1;
        inflows = new double[queues + 1];
        outflows = new double[queues + 1];
    }

    /**
     * @param state is as it was afterwards
     * @param sums has the controls from the start on, and one more place that means nothing
     */
    public void add(int[] state, double[] sums, int start) {
        readServices(state);
        for (DriftRoutes.Link link : routes.links) {
            follow(link, state, sums, start);
        }
        for (DriftRoutes.Choice choice : routes.choices) {
            follow(choose(choice, state), state, sums, start);
        }
        for (DriftRoutes.Stepped event : routes.stepped) {
            step(event, state, sums, start);
        }
        addPowers(sums, start);
        addProducts(sums, start + firstProduct);
    }

    private void readServices(int[] state) {
        for (int queue = 0; queue < queues; queue++) {
            int length = state[queue];
            double[] own = rates[queue];
            int beyond = length - own.length + 1;
            double service = own[length - (beyond & ~beyond >> 31)];
            lengths[queue] = length;
            services[queue] = service;
            inflows[queue] = 0;
            outflows[queue] = routes.leaving[queue] * service;
            if (table.abandonRate(queue) > 0) {
                outflows[queue] += table.model().abandonmentAt(queue, length);
            }
        }
    }

    private static DriftRoutes.Link choose(DriftRoutes.Choice choice, int[] state) {
        DriftRoutes.Link[] links = choice.links();
        long key = Preference.NONE;
        for (int position = 0; position < links.length; position++) {
            key = Preference.better(
                    key,
                    choice.prefersShorter(),
                    position,
                    state[links[position].destination()],
                    links[position].capacity());
        }
        return links[Preference.position(key)];
    }

    private void follow(DriftRoutes.Link link, int[] state, double[] sums, int start) {
        double flow = link.share() * services[link.origin()] * (state[link.destination()] - link.capacity() >>> 31);
        inflows[link.destination()] += flow;
        outflows[link.origin()] += link.blocking() * flow;
        sums[start + link.product()] -= flow;
    }

    private void step(DriftRoutes.Stepped stepped, int[] state, double[] sums, int start) {
        Event event = table.event(stepped.event());
        int[] touched = event.touched();
        for (int queue : touched) {
            before[queue] = state[queue];
        }
        stepper.apply(stepped.event(), state, Stepper.UNCOUNTED);
        for (int[] pair : stepped.pairs()) {
            int one = touched[pair[0]];
            int other = touched[pair[1]];
            sums[start + pair[2]] += event.rate() * (state[one] - before[one]) * (state[other] - before[other]);
        }
        for (int queue : touched) {
            double change = state[queue] - before[queue];
            // Their difference is then the net rate, and their sum that of the square steps.
            inflows[queue] += event.rate() * (change * change + change) / 2;
            outflows[queue] += event.rate() * (change * change - change) / 2;
            sums[start + DriftBasis.OF_A_QUEUE * queue + 2] += event.rate() * (change * change - 1) * change / 3;
            state[queue] = before[queue];
        }
    }

    /** The cube's drift is added as a third. It leaves each net rate in place of the inflow. */
    private void addPowers(double[] sums, int start) {
        for (int queue = 0; queue < queues; queue++) {
            double length = lengths[queue];
            double net = inflows[queue] - outflows[queue];
            double weighted = length * net;
            double withSteps = weighted + inflows[queue] + outflows[queue];
            int at = start + DriftBasis.OF_A_QUEUE * queue;
            sums[at] += net;
            sums[at + 1] += weighted + withSteps;
            sums[at + 2] += length * withSteps;
            sums[at + DriftBasis.AS_READ] += length;
            inflows[queue] = net;
        }
    }

    private void addProducts(double[] sums, int start) {
        for (int pair = 0; pair < firsts.length; pair++) {
            sums[start + pair] +=
                    lengths[firsts[pair]] * inflows[seconds[pair]] + lengths[seconds[pair]] * inflows[firsts[pair]];
        }
    }
}
