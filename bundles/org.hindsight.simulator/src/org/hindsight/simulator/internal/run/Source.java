package org.hindsight.simulator.internal.run;

import java.util.List;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.clock.Alarm;
import org.hindsight.simulator.internal.clock.CommonClock;
import org.hindsight.simulator.internal.clock.PoissonAlarm;
import org.hindsight.simulator.internal.clock.SplitMix;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.customer.Rate;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** Sends customers into the network. */
final class Source implements Origin {
    private final Shared shared;
    private final SourceSpec spec;
    private final int customerClass;
    private final Renewals renewals;
    /** Null unless it is a Poisson source whose rate is constant. */
    private final ConstantArrivals constant;

    private List<Route> routes;
    private Exits exits;

    /** @param key of a stream of its own, for its start and its renewals */
    Source(Shared shared, SourceSpec spec, long key) {
        this.shared = shared;
        this.spec = spec;
        customerClass = spec.customerClass();
        renewals = spec.arrivals() instanceof SourceSpec.Renewal renewal ? new Renewals(renewal.interval(), key) : null;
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
        for (int way = 0; ignoresNetwork() && way < routes.size(); way++) {
            routes.get(way).pointer = older.routes.get(way).pointer;
        }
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
                    shared.ledger.newCustomer(customerClass), this, route, route.pick(), Waiters.Precedence.SUPPLY);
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

    /** A stationary renewal process. Both runs of a pair follow the same one, so it is no part of what they compare. */
    private final class Renewals extends Alarm {
        private final SplitMix random;
        private final ContinuousSampler intervals;
        private double due;

        Renewals(Law interval, long key) {
            super(shared.agenda);
            random = new SplitMix(key);
            intervals = interval.sampler(random);
            due = agenda.now() + interval.residualSampler(random).sample();
        }

        void follow(Renewals older) {
            random.seek(older.random.position());
            due = older.due;
            touch();
        }

        @Override
        protected double due() {
            return due;
        }

        @Override
        protected void ring() {
            due += intervals.sample();
            arrive();
        }
    }
}
