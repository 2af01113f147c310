package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.hindsight.testing.customers.Customer.Status;

/** All that can happen next in one state, each at its rate. */
final class Clocks {
    record Clock(double rate, Consumer<Step> happening) {}

    private final SmallModel model;
    private final State state;
    private final int[] lengths;
    private final List<Clock> clocks = new ArrayList<>();

    private Clocks(SmallModel model, State state) {
        this.model = model;
        this.state = state;
        lengths = state.lengths();
    }

    static List<Clock> of(SmallModel model, State state) {
        Clocks all = new Clocks(model, state);
        for (int source = 0; source < model.network().sources().size(); source++) {
            all.addSource(source);
        }
        for (int queue = 0; queue < state.queues().size(); queue++) {
            for (int position = 0; position < state.queues().get(queue).size(); position++) {
                all.addCustomer(queue, position);
            }
        }
        model.network().events().forEach(event -> all.add(event.rate(), step -> EventRule.apply(event, step)));
        return all.clocks;
    }

    /** The share of one server that a customer in service has. */
    static double effort(QueueSpec spec, List<Customer> line, Customer customer) {
        if (spec.order() != QueueSpec.Order.SHARED) {
            return 1;
        }
        double total = 0;
        for (Customer other : line) {
            total += spec.weights().get(other.customerClass());
        }
        return Math.min(spec.servers(), line.size()) * spec.weights().get(customer.customerClass()) / total;
    }

    private void addSource(int source) {
        SourceSpec.Arrivals arrivals = model.network().sources().get(source).arrivals();
        Consumer<Step> send = state.isAtCut(model) ? step -> {} : step -> step.moves.sendFromSource(source);
        if (arrivals instanceof SourceSpec.Poisson poisson) {
            add(poisson.rate().valueAt(lengths), send);
        } else if (arrivals instanceof SourceSpec.Renewal renewal) {
            addRenewal(renewal.interval(), source, State::intervals, send);
        }
    }

    private void addCustomer(int queue, int position) {
        Customer customer = state.queues().get(queue).get(position);
        QueueSpec spec = model.queue(queue);
        if (customer.status() == Status.SERVED) {
            addService(queue, position, customer);
            spec.breakdowns().ifPresent(breakdowns -> addFailure(queue, position, breakdowns));
        } else if (customer.status() == Status.BROKEN) {
            addSidePhase(
                    queue,
                    position,
                    spec.breakdowns().orElseThrow().repair(),
                    step -> step.servers.endRepair(queue, position));
        } else if (customer.sidePhase() != Customer.NONE) {
            Law patience = spec.patience().get(customer.customerClass()).orElseThrow();
            addSidePhase(queue, position, patience, step -> {
                step.state.queues().get(queue).remove(position);
                step.count(Ledger.Flow.GAVE_UP, queue, customer);
                step.tag.end(customer, queue, Tag.Fate.LOST);
                step.exit(customer, true);
            });
        }
    }

    private void addService(int queue, int position, Customer customer) {
        QueueSpec spec = model.queue(queue);
        Phases phases = Servers.phasesOf(model, queue, customer);
        double speed = effort(spec, state.queues().get(queue), customer)
                * (spec.service() instanceof QueueSpec.Rate rate ? rate.rate().valueAt(lengths) : 1);
        add(speed * phases.rates().get(customer.phase()), step -> {
            if (phases.goesOn(customer.phase(), step.chance)) {
                step.state.queues().get(queue).set(position, customer.now(Status.SERVED, customer.phase() + 1));
            } else {
                step.moves.endService(queue, position);
            }
        });
    }

    private void addFailure(int queue, int position, QueueSpec.Breakdowns breakdowns) {
        if (model.queue(queue).servers() > 1
                && model.phasesOf(breakdowns.workingTime()).rates().size() > 1) {
            throw new IllegalArgumentException("a chain does not tell several servers apart by their wear");
        }
        Customer customer = state.queues().get(queue).get(position);
        addRenewal(breakdowns.workingTime(), queue, State::wear, step -> {
            int repair = model.phasesOf(breakdowns.repair()).start(step.chance);
            step.state.queues().get(queue).set(position, customer.now(Status.BROKEN, customer.phase(), repair));
        });
    }

    /** A time that begins again whenever it ends. */
    private void addRenewal(Law law, int owner, Function<State, List<Integer>> phasesIn, Consumer<Step> atEnd) {
        Phases phases = model.phasesOf(law);
        int phase = phasesIn.apply(state).get(owner);
        add(phases.rates().get(phase), step -> {
            boolean goesOn = phases.goesOn(phase, step.chance);
            phasesIn.apply(step.state).set(owner, goesOn ? phase + 1 : phases.start(step.chance));
            if (!goesOn) {
                atEnd.accept(step);
            }
        });
    }

    private void addSidePhase(int queue, int position, Law law, Consumer<Step> atEnd) {
        Customer customer = state.queues().get(queue).get(position);
        Phases phases = model.phasesOf(law);
        add(phases.rates().get(customer.sidePhase()), step -> {
            if (phases.goesOn(customer.sidePhase(), step.chance)) {
                Customer later = customer.now(customer.status(), customer.phase(), customer.sidePhase() + 1);
                step.state.queues().get(queue).set(position, later);
            } else {
                atEnd.accept(step);
            }
        });
    }

    private void add(double rate, Consumer<Step> happening) {
        if (rate > 0) {
            clocks.add(new Clock(rate, happening));
        }
    }
}
