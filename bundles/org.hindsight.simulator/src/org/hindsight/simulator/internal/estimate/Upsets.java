package org.hindsight.simulator.internal.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.EventSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.steady.Possibilities;

/**
 * Finds what happens too seldom for the run to have measured it, and lasts too long to be as small as it is rare: a long
 * service or repair, or an event. The model says how long each lasts, so it need not have been seen at all.
 */
final class Upsets {
    /** A queue that is nearly always busy is taken to work off a backlog at no less than this share of its speed. */
    private static final double LEAST_SLACK = 0.02;

    /** An event's effect is tried on empty queues, and on queues of this length. */
    private static final int PROBED_LENGTH = 1000;

    private final Layout layout;
    private final CustomerNetwork network;
    private final Possibilities may;
    private final Means means;
    private final BlindSpot blindSpot;
    private final Upset[] local;
    private Upset everywhere = Upset.NONE;

    Upsets(Layout layout, Possibilities may, Means means, BlindSpot blindSpot) {
        this.layout = layout;
        this.may = may;
        this.means = means;
        this.blindSpot = blindSpot;
        network = layout.network();
        local = new Upset[network.queues().size()];
        Arrays.fill(local, Upset.NONE);
        int[] lengths = new int[local.length];
        means.queues().forEach(queue -> addHolds(queue, lengths));
        IntStream.range(0, network.events().size()).forEach(this::addEvent);
    }

    Upset at(int queue) {
        return local[queue].plus(everywhere);
    }

    /** What can reach a customer on its way through the network. */
    Upset anywhere() {
        return Arrays.stream(local).reduce(everywhere, Upset::plus);
    }

    private void addHolds(int queue, int[] lengths) {
        QueueSpec spec = network.queues().get(queue);
        for (int customerClass = 0; customerClass < network.classes().size(); customerClass++) {
            double rate = means.mean(Quantity.COMPLETED, queue, customerClass);
            if (may.mayVisit(queue, customerClass)) {
                LongTime.ofService(network, queue, customerClass, lengths)
                        .ifPresent(time -> addHold(queue, rate, time, Rarity.Kind.LONG_SERVICE));
                spec.serviceLaw(customerClass)
                        .flatMap(law -> LongTime.beyond(law, blindSpot.count(rate)))
                        .ifPresent(time -> addHold(queue, rate, time, Rarity.Kind.LONG_SERVICE));
            }
        }
        if (may.mayVisit(queue, CustomerNetwork.ANY_CLASS)) {
            spec.breakdowns()
                    .ifPresent(laws -> addHold(
                            queue, means.mean(layout.failures(queue)), LongTime.of(laws.repair()), Rarity.Kind.REPAIR));
        }
    }

    private void addHold(int queue, double rate, LongTime time, Rarity.Kind kind) {
        boolean piles = needsEveryServer(queue);
        double duration = time.duration() / (piles ? slack(queue) : 1);
        double frequency = blindSpot.frequency(time.share() * rate, time.share() * blindSpot.highest(rate), duration);
        if (frequency == 0 || duration <= blindSpot.exposure().memory()) {
            return;
        }
        Upset upset = Upset.of(frequency, duration, piles ? time.duration() : 0, 0, new Rarity(kind, queue, rate == 0));
        if (blindSpot.count(means.mean(Quantity.ARRIVALS, queue, CustomerNetwork.ANY_CLASS)) < Seen.OFTEN
                && network.closedPopulation() == 0) {
            local[queue] = local[queue].plus(upset);
        } else {
            everywhere = everywhere.plus(upset);
        }
    }

    private boolean needsEveryServer(int queue) {
        double servers = network.queues().get(queue).servers();
        return 2 * servers * means.mean(Quantity.BUSY, queue, CustomerNetwork.ANY_CLASS) >= servers - 1;
    }

    /** A backlog that a capacity keeps short is soon gone, however busy the queue is. */
    private double slack(int queue) {
        return Double.isFinite(means.most(queue))
                ? 1
                : Math.max(LEAST_SLACK, 1 - means.mean(Quantity.BUSY, queue, CustomerNetwork.ANY_CLASS));
    }

    private void addEvent(int position) {
        EventSpec event = network.events().get(position);
        if (event.rate() == 0) {
            return;
        }
        int customers = Math.max(customersMoved(event, 0), customersMoved(event, PROBED_LENGTH));
        double duration = blindSpot.exposure().memory();
        for (int queue : event.queues()) {
            QueueSpec spec = network.queues().get(queue);
            double present = Math.min(customers, means.most(queue));
            double service = spec.serviceLaw(0).map(Law::mean).orElse(0.0);
            duration = Math.max(duration, Math.ceil(present / spec.servers()) * service / slack(queue));
        }
        double frequency = blindSpot.frequency(event.rate(), event.rate(), duration);
        Rarity cause = new Rarity(Rarity.Kind.EVENT, position, means.mean(layout.firings(position)) == 0);
        everywhere = everywhere.plus(Upset.of(frequency, duration, 0, customers, cause));
    }

    private int customersMoved(EventSpec event, int length) {
        int[] before = event.queues().stream()
                .mapToInt(queue -> Math.min(length, network.queues().get(queue).capacity()))
                .toArray();
        int[] after = before.clone();
        Losses losses = new Losses();
        event.effect().apply(after, losses);
        return losses.lost
                + IntStream.range(0, before.length)
                        .map(queue -> Math.abs(after[queue] - before[queue]))
                        .max()
                        .orElse(0);
    }

    private static final class Losses implements EventSpec.Account {
        private int lost;

        @Override
        public void departed(int position, int customers) {
            // The lengths show them.
        }

        @Override
        public void served(int customers) {
            // So they do these.
        }

        @Override
        public void lost(int customers) {
            lost += customers;
        }
    }
}
