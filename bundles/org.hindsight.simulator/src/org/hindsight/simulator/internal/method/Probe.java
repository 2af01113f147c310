package org.hindsight.simulator.internal.method;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.Refusal;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.simulator.internal.clock.TimeScales;
import org.hindsight.simulator.internal.estimate.LongTime;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.meter.LengthShares;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.run.Blueprint;
import org.hindsight.simulator.internal.run.Run;
import org.hindsight.simulator.internal.steady.Possibilities;

/**
 * What one short run shows of a network. It sets the scale of all that follows, and so bears on the cost of an estimate
 * but never on its mean.
 *
 * @param blueprint with no grids for percentiles yet
 * @param eventRate events a unit of time
 * @param present about how many customers there are
 */
record Probe(Request request, Possibilities may, Blueprint blueprint, double eventRate, double present) {
    private static final long LEAST_EVENTS = 1 << 12;
    private static final long MOST_EVENTS = 1 << 20;

    /** It goes on until each customer present accounts for so many events, by when the network has filled. */
    private static final int EVENTS_A_CUSTOMER = 32;

    /** So that a run's fixed costs are small, an observation has so many events, and more for each queue and class. */
    private static final double LEAST_OBSERVED = 1 << 14;

    private static final double LEAST_OBSERVED_A_PLACE = 256;

    /** A lead-in spans three of the longest services or repairs, unless that takes more events than this. */
    private static final double MOST_FOR_LONG_TIMES = 1 << 16;

    /** @throws Refusal if the run shows that there is no steady state */
    static Probe of(Request request, Monitor monitor) {
        monitor.stage(Monitor.Stage.PILOT);
        CustomerNetwork network = request.network();
        int queues = network.queues().size();
        Layout layout = new Layout(network, TimeGrids.bare(network));
        Run run = new Run(new Blueprint(layout, new double[queues]), 0, Streams.PROBE.key(request.seed(), 0), monitor);
        run.begin();
        Observation seen = new Observation(layout, new LengthShares(queues));
        long events = LEAST_EVENTS + EVENTS_A_CUSTOMER * (queues + network.closedPopulation() / 4);
        boolean moves = run.advanceBy(events);
        double since = 0;
        for (boolean filled = false; moves && !filled; events *= filled ? 1 : 2) {
            since = run.now();
            run.read(seen, 0);
            moves = run.advanceBy(events);
            filled = run.now() > since
                    && (events >= MOST_EVENTS
                            || events >= EVENTS_A_CUSTOMER * (run.population() - network.closedPopulation()));
        }
        run.requireNoDeadlock();
        Possibilities may = new Possibilities(network);
        if (!moves) {
            requireEmpty(run);
            // Nothing happens any more, so any scale serves that takes in what did.
            return new Probe(request, may, new Blueprint(layout, new double[queues]), 1 / Math.max(1, run.now()), 0);
        }
        double time = run.now() - since;
        run.read(seen, 1 / time);
        double[] atOnce = IntStream.range(0, queues)
                .mapToDouble(queue -> network.queues().get(queue).servers()
                        * seen.values()[layout.of(Quantity.BUSY, queue, CustomerNetwork.ANY_CLASS)])
                .toArray();
        return new Probe(request, may, new Blueprint(layout, atOnce), events / time, run.population());
    }

    private static void requireEmpty(Run run) {
        if (run.population() > 0) {
            throw new UnsuitableModelException(
                    "there is no steady state: a run came to a standstill, with customers in "
                            + run.fullest().name(),
                    "keep its rate above 0 at every length, and give its customers a way on");
        }
    }

    CustomerNetwork network() {
        return request.network();
    }

    int queues() {
        return network().queues().size();
    }

    double timeOf(double events) {
        return events / eventRate;
    }

    long eventsIn(double time) {
        return Math.round(time * eventRate);
    }

    /** A few events for each queue and customer, so that comparing two whole states costs less than getting there. */
    double turnover() {
        return timeOf(64 + 4 * (queues() + present));
    }

    double leastObserved() {
        double places = queues() * blueprint.layout().classes().count();
        return timeOf(Math.max(LEAST_OBSERVED, LEAST_OBSERVED_A_PLACE * places));
    }

    double leastLeadIn() {
        return Math.max(turnover(), Math.min(3 * LongTime.longest(network(), may), timeOf(MOST_FOR_LONG_TIMES)));
    }

    /** @throws LimitException if a clock that reads so much is too coarse for the quickest service */
    void requireClockFor(double time) {
        double shortest = network().queues().stream()
                .flatMap(queue -> IntStream.range(0, network().classes().size())
                        .mapToObj(queue::serviceLaw)
                        .flatMap(Optional::stream))
                .mapToDouble(Law::mean)
                .filter(mean -> mean > 0)
                .reduce(timeOf(1), Math::min);
        TimeScales.require(time, shortest);
    }
}
