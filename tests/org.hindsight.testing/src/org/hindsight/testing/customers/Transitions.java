package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** The ways into a model's first states, and out of any state. */
final class Transitions {
    /** @param step has been played, and holds what it counted */
    record Transition(double rate, State next, Step step) {}

    private final SmallModel model;
    private final Routes routes;

    Transitions(SmallModel model) {
        this.model = model;
        routes = new Routes(model.network());
    }

    List<Transition> atStart() {
        CustomerNetwork network = model.network();
        State empty = new State(
                Collections.nCopies(network.queues().size(), List.of()),
                List.of(),
                List.of(),
                Collections.nCopies(routes.size(), 0),
                Collections.nCopies(network.sources().size(), 0),
                Collections.nCopies(network.queues().size(), 0));
        return play(empty, List.of(new Clocks.Clock(1, this::start)), Tag::none);
    }

    List<Transition> from(State state, Supplier<Tag> tags) {
        return play(state, Clocks.of(model, state), tags);
    }

    private List<Transition> play(State state, List<Clocks.Clock> clocks, Supplier<Tag> tags) {
        List<Transition> transitions = new ArrayList<>();
        for (Clocks.Clock clock : clocks) {
            Chance.forEachOutcome(chance -> {
                Step step = new Step(model, routes, state, chance, tags.get());
                State next = step.play(clock.happening());
                transitions.add(new Transition(clock.rate() * chance.weight(), next, step));
            });
        }
        return transitions;
    }

    private void start(Step step) {
        CustomerNetwork network = model.network();
        for (int source = 0; source < network.sources().size(); source++) {
            for (int route : routes.from(Passage.Place.SOURCE, source)) {
                if (routes.get(route).choice() == RouteSpec.Choice.ROUND_ROBIN) {
                    int turn = step.chance.pickAnyOf(
                            routes.get(route).destinations().size());
                    step.state.turns().set(route, turn);
                }
            }
            if (network.sources().get(source).arrivals() instanceof SourceSpec.Unlimited) {
                step.moves.restock(source);
            }
        }
        for (int kind = 0; kind < network.classes().size(); kind++) {
            for (int member = 0; member < network.classes().get(kind).population(); member++) {
                step.moves.sendToStart(kind);
            }
        }
    }
}
