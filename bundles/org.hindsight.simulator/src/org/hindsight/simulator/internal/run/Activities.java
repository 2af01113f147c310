package org.hindsight.simulator.internal.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.clock.ChangingLaws;
import org.hindsight.simulator.internal.clock.Draws;
import org.hindsight.simulator.internal.clock.Durations;
import org.hindsight.simulator.internal.customer.Activity;
import org.hindsight.simulator.internal.customer.BusyServerActivity;
import org.hindsight.simulator.internal.customer.ClassRateActivity;
import org.hindsight.simulator.internal.customer.ClassSharedActivity;
import org.hindsight.simulator.internal.customer.CommonRateActivity;
import org.hindsight.simulator.internal.customer.MemorylessActivity;
import org.hindsight.simulator.internal.customer.Rate;
import org.hindsight.simulator.internal.customer.SeparateActivities;
import org.hindsight.simulator.internal.customer.SharedActivity;
import org.hindsight.simulator.internal.customer.SingleTimedActivity;
import org.hindsight.simulator.internal.customer.TimedActivity;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.QueueSpec;

/** Picks the line and the activities for a queue. Exponential times get shared clocks, on which coupled runs meet soonest. */
final class Activities {
    /** A server that works less than this would waste more draws on the common clock than its own alarm costs. */
    private static final double LEAST_BUSY = 1.0 / 8;

    /** Null unless some service depends on the length or on those before. */
    final ChangingLaws changing;

    private final Shared shared;
    private final Agenda agenda;
    private final Draws draws;
    private final QueueSpec spec;
    private final int classes;
    private final double atOnce;
    private final List<Optional<Law>> laws;
    private final boolean hasPatience;

    /** Each class's rate of service, and the different ones among them. Both are null unless all laws are exponential. */
    private final double[] rates;

    private final double[] distinctRates;
    private final boolean isBusyServer;

    /** @param atOnce about how many are in service at once */
    Activities(Shared shared, int queue, double atOnce) {
        this.shared = shared;
        spec = shared.network.queues().get(queue);
        this.atOnce = Math.max(1, atOnce);

        agenda = shared.agenda;
        draws = shared.draws;
        classes = shared.network.classes().size();
        laws = laws();
        changing = ChangingLaws.ifNeeded(laws, () -> shared.lengths[queue]);
        hasPatience = spec.patience().stream().anyMatch(Optional::isPresent);
        rates = laws.stream().flatMap(Optional::stream).allMatch(Law::isExponential)
                ? laws.stream()
                        .mapToDouble(law -> law.map(own -> 1 / own.mean()).orElse(0.0))
                        .toArray()
                : null;
        distinctRates = rates == null
                ? null
                : Arrays.stream(rates).filter(rate -> rate > 0).distinct().toArray();
        isBusyServer = spec.servers() == 1 && !spec.shares() && atOnce >= LEAST_BUSY;
    }

    /** Null unless the order needs each time when its customer comes. */
    Durations sizes() {
        return spec.drawsOnArrival() && !laws.isEmpty() ? services(0) : null;
    }

    private Durations services(double snappedAtOnce) {
        return new Durations(agenda, draws, laws, snappedAtOnce).following(changing);
    }

    /** The law of each class's service; none where the rate is 0 or depends on the lengths. */
    private List<Optional<Law>> laws() {
        if (spec.service() instanceof QueueSpec.Times times) {
            return times.laws();
        }
        return spec.serviceLaw(0).map(this::forAll).orElse(List.of());
    }

    private List<Optional<Law>> forAll(Law law) {
        return Collections.nCopies(classes, Optional.of(law));
    }

    Activity service(Activity.Outcome outcome) {

        boolean competes = spec.servers() != CustomerNetwork.UNLIMITED;
        if (laws.isEmpty()) {
            LengthFunction function = ((QueueSpec.Rate) spec.service()).rate();
            double[] ones = new double[classes];
            Arrays.fill(ones, 1);
            MemorylessActivity service =
                    memoryless(ones, new double[] {1}, shared.rate(function, spec.name()), outcome);
            shared.watch(function, service);
            return service;
        } else if (spec.drawsOnArrival()) {
            return timedService(outcome);
        } else if (!competes && classes > 1 && changing == null) {
            return new SeparateActivities(laws.stream()
                    .map(law -> law.map(own -> ofLaw(own, outcome)).orElse(null))
                    .toArray(Activity[]::new));
        } else if (rates != null) {
            return isBusyServer && distinctRates.length == 1
                    ? new BusyServerActivity(shared.commonClock, distinctRates[0], outcome)
                    : memoryless(rates, distinctRates, Rate.constant(1), outcome);
        } else if (spec.order() == QueueSpec.Order.SHARED_BY_CLASS) {
            return new ClassSharedActivity(agenda, services(0), weights(), outcome);
        } else if (competes && spec.shares()) {
            return new SharedActivity(agenda, services(0), weights(), spec.servers(), outcome);
        }
        return timedService(outcome);
    }

    private Activity timedService(Activity.Outcome outcome) {
        return spec.servers() == 1 && !spec.shares() && spec.innerOrder() != QueueSpec.Order.SHORTEST_REMAINING
                ? new SingleTimedActivity(agenda, services(atOnce), outcome)
                : new TimedActivity(agenda, services(atOnce), outcome);
    }

    private MemorylessActivity memoryless(double[] byClass, double[] distinct, Rate factor, Activity.Outcome outcome) {
        // Where classes share the servers, sorting them into stretches of their own keeps each one's ticks in step.
        boolean alike = distinct.length == 1 && (classes == 1 || !spec.shares());
        return alike
                ? new CommonRateActivity(agenda, draws, factor.times(distinct[0]), spec.servers(), outcome)
                : new ClassRateActivity(
                        agenda,
                        draws,
                        byClass,
                        weights(),
                        factor,
                        spec.servers(),
                        spec.order() == QueueSpec.Order.SHARED_BY_CLASS,
                        outcome);
    }

    private double[] weights() {
        return spec.weights().stream()
                .mapToDouble(weight -> spec.shares() ? weight : 1)
                .toArray();
    }

    /** Null if nobody gives up. */
    Activity patience(Activity.Outcome outcome) {

        if (!hasPatience) {
            return null;
        }
        // A shared clock picks by position, which is enough only while customers cannot be told apart.
        boolean anonymous = shared.customersAreAlike && !spec.drawsOnArrival();
        Law first = spec.patience().get(0).orElse(null);
        return anonymous && first.isExponential() ? ofLaw(first, outcome) : timed(spec.patience(), 0, outcome);
    }

    /** An activity with one law for all who are in it. */
    Activity ofLaw(Law law, Activity.Outcome outcome) {
        return law.isExponential()
                ? new CommonRateActivity(
                        agenda, draws, Rate.constant(1 / law.mean()), CustomerNetwork.UNLIMITED, outcome)
                : timed(forAll(law), atOnce, outcome);
    }

    /** Draws what is left, at a random instant, of a time that is renewed whenever it ends. */
    DoubleSupplier residuals(Law law) {
        Draws.Site site = draws.newSite();
        ContinuousSampler sampler = law.residualSampler(draws.random());
        return () -> {
            draws.at(site);
            return sampler.sample();
        };
    }

    private Activity timed(List<Optional<Law>> byClass, double snappedAtOnce, Activity.Outcome outcome) {
        return new TimedActivity(agenda, new Durations(agenda, draws, byClass, snappedAtOnce), outcome);
    }
}
