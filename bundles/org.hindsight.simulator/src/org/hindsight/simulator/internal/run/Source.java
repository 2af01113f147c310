package org.hindsight.simulator.internal.run;

import java.util.List;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.Replay;
import org.hindsight.experiment.internal.law.Series;
import org.hindsight.simulator.internal.clock.Alarm;
import org.hindsight.simulator.internal.clock.CommonClock;
import org.hindsight.simulator.internal.clock.Durations;
import org.hindsight.simulator.internal.clock.PoissonAlarm;
import org.hindsight.simulator.internal.clock.SplitMix;
import org.hindsight.simulator.internal.clock.Surprise;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.customer.Rate;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** Sends customers into the network. */
final class Source implements Origin {
    private static final int MOST_ROUNDS = 1 << 24;

    private final Shared shared;
    private final SourceSpec spec;
    final int customerClass;
    private final Renewals renewals;
    /** Null unless it is a Poisson source whose rate is constant. */
    private final ConstantArrivals constant;

    private List<Route> routes;
    private Exits exits;

    /** The number of its next arrival. It starts at random, and in a trace at a number that fits the line. */
    private long count;

    /**
     * @param key of a stream of its own, for its start and its renewals
     * @param traceKey the same for all sources of the run
     */
    Source(Shared shared, SourceSpec spec, long key, long traceKey) {
        count = SplitMix.childKey(key, 0) >>> 2;
        this.shared = shared;
        this.spec = spec;
        customerClass = spec.customerClass();
        renewals = spec.arrivals() instanceof SourceSpec.Renewal renewal
                ? new Renewals(renewal.interval(), key, traceKey)
                : null;
        constant = constantRate() > 0 ? new ConstantArrivals() : null;
        if (spec.arrivals() instanceof SourceSpec.Poisson poisson
                && !poisson.rate().isConstant()) {
            shared.watch(poisson.rate(), new PoissonArrivals(shared.rate(poisson.rate(), spec.name())));
        }
    }

    /** @param random for the first turns of its round robins */
    void connect(List<Route> ways, SplitMix random) {
        routes = ways;
        exits = Exits.of(shared, spec.name(), ways);
        if (ignoresNetwork()) {
            ways.stream()
                    .filter(route -> route.spec.choice() == RouteSpec.Choice.ROUND_ROBIN)
                    .forEach(route -> route.pointer = random.nextInt(route.places.length));
        }
    }

    /** Whether its turns go on whatever the network does. A random first turn then stays random for ever. */
    private boolean ignoresNetwork() {
        return (renewals != null || constant != null)
                && spec.routes().stream().allMatch(route -> route.probability().isConstant());
    }

    /** Takes on the phase and the turns of the same source in an older run. They have the law of its own. */
    void follow(Source older) {
        if (renewals != null) {
            renewals.follow(older.renewals);
        }
        if (renewals != null || constant != null) {
            count = older.count;
        }
        for (int way = 0; ignoresNetwork() && way < routes.size(); way++) {
            routes.get(way).pointer = older.routes.get(way).pointer;
        }
    }

    Running interval() {
        return renewals == null ? Running.NONE : new Running(renewals.due - shared.agenda.now(), renewals.interval);
    }

    void setInterval(Running given) {
        if (renewals != null) {
            Running interval = given.hasAge() ? given.redrawn(renewals.intervals) : given;
            renewals.due = shared.agenda.now() + interval.remaining();
            renewals.interval = interval.whole();
            renewals.touch();
        }
    }

    long count() {
        return count;
    }

    private double constantRate() {
        return spec.arrivals() instanceof SourceSpec.Poisson poisson
                        && poisson.rate().isConstant()
                ? poisson.rate().value()
                : 0;
    }

    void begin() {
        if (constant != null) {
            constant.setRunning(true);
        }
        supply();
    }

    private void arrive() {
        count++;
        Route route = exits.draw(customerClass);
        if (route != null) {
            route.send(shared.ledger.newCustomer(customerClass), this);
        }
    }

    /** An unlimited source always has one customer at the door. */
    private void supply() {
        if (spec.arrivals() instanceof SourceSpec.Unlimited) {
            Route route = null;
            while (route == null) {
                route = exits.draw(customerClass);
            }
            shared.waiters.add(
                    shared.ledger.newCustomer(customerClass),
                    this,
                    route,
                    route.pick(route.spec.classAfter(customerClass)),
                    Waiters.Precedence.SUPPLY);
        }
    }

    /** Only an unlimited source's customers wait. */
    @Override
    public void unblock(Customer customer) {
        supply();
    }

    private final class ConstantArrivals extends CommonClock.Member {
        ConstantArrivals() {
            super(shared.commonClock, constantRate());
        }

        @Override
        protected void occur() {
            arrive();
        }
    }

    private final class PoissonArrivals extends PoissonAlarm {
        private final Rate rate;

        PoissonArrivals(Rate rate) {
            super(shared.agenda, shared.draws, rate.usual());
            this.rate = rate;
            keepSurprise();
        }

        @Override
        protected double rate() {
            return rate.now();
        }

        @Override
        protected void occur() {
            arrive();
        }
    }

    /** A stationary process of arrivals. Both runs of a pair follow the same one, so it is no part of what they compare. */
    private final class Renewals extends Alarm {
        private final SplitMix random;
        private final ContinuousSampler intervals;
        private final Series.Bookmark mark = new Series.Bookmark();

        /** Null unless the run keeps them, and the intervals are independent. */
        private final Surprise surprise;

        private final double mean;
        private double interval = Double.NaN;
        private double due;

        Renewals(Law law, long key, long traceKey) {
            super(shared.agenda);
            random = new SplitMix(key);
            surprise = Durations.surpriseFor(law, shared.draws);
            mean = law.mean();
            if (law instanceof Series series) {
                intervals = () -> series.next(mark, random);
                due = agenda.now()
                        + (series instanceof Replay replay ? start(replay, traceKey) : series.start(mark, random));
            } else {
                intervals = law.sampler(random);
                due = agenda.now() + law.residualSampler(random).sample();
            }
        }

        /** All traces began together, a random time ago that spans many rounds of the longest. */
        private double start(Replay replay, long traceKey) {
            double longest = shared.network.sources().stream()
                    .mapToDouble(source -> source.arrivals() instanceof SourceSpec.Renewal renewal
                                    && renewal.interval() instanceof Replay other
                            ? other.period()
                            : 0)
                    .max()
                    .orElseThrow();
            SplitMix common = new SplitMix(traceKey);
            double rounds = common.nextInt(MOST_ROUNDS) * (longest % replay.period()) % replay.period();
            double wait = replay.startAt(mark, rounds + common.nextDouble() * longest);
            count += mark.position() - 1 - count % replay.lines();
            return wait;
        }

        void follow(Renewals older) {
            random.seek(older.random.position());
            mark.copy(older.mark);
            due = older.due;
            touch();
        }

        @Override
        protected double due() {
            return due;
        }

        @Override
        protected void ring() {
            interval = intervals.sample();
            if (surprise != null) {
                surprise.lasted(interval, mean);
            }
            due += interval;
            arrive();
        }
    }
}
