package org.hindsight.study.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.Transition;
import org.hindsight.engine.internal.events.TransitionCheck;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.model.internal.validation.Field;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Numbers;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Argument;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Queue;
import org.hindsight.study.internal.extension.EventKinds;
import org.hindsight.study.internal.extension.Extensions;
import org.hindsight.study.internal.extension.KindDeclaration;

/** Holds a model's events to their kinds' declarations, makes their transitions, and tests what those claim. */
final class EventCompiler {
    private final NetworkValues values;
    private final Findings findings;
    private final List<Bound> bound = new ArrayList<>();
    private final Map<CustomEvent, Set<List<Integer>>> changes = new LinkedHashMap<>();

    /** An event that fits its kind; {@code arguments} adds its parameters to a setup. */
    private record Bound(NetworkEvent event, KindDeclaration kind, UnaryOperator<EventSetup> arguments) {}

    /** Reports whatever the declarations alone can tell. No plug-in's code runs yet. */
    EventCompiler(Network model, Extensions extensions, NetworkValues values, Findings findings) {
        this.values = values;
        this.findings = findings;
        if (model.getEvents().isEmpty()) {
            return;
        }
        EventKinds kinds = new EventKinds(extensions);
        for (NetworkEvent event : model.getEvents()) {
            if (event.getKind() != null && !event.getKind().isBlank()) {
                find(event, kinds).ifPresent(kind -> bind(event, kind));
            }
        }
    }

    private Optional<KindDeclaration> find(NetworkEvent event, EventKinds kinds) {
        try {
            Optional<KindDeclaration> kind = kinds.find(event.getKind());
            if (kind.isEmpty()) {
                findings.error(
                        event,
                        Literals.NETWORK_EVENT__KIND,
                        "no installed plug-in has the kind " + Words.quote(event.getKind()),
                        findings.suggestions().mend(event.getKind(), kinds.names(), "kinds")
                                + " If its plug-in is missing, give --plugins its folder.");
            }
            return kind;
        } catch (UnsuitableModelException refusal) {
            findings.error(event, Literals.NETWORK_EVENT__KIND, Refusals.cause(refusal), Refusals.mend(refusal));
            return Optional.empty();
        }
    }

    private void bind(NetworkEvent event, KindDeclaration kind) {
        int queues = event.getQueues().size();
        if (queues < kind.leastQueues() || queues > kind.mostQueues()) {
            findings.error(
                    event,
                    Literals.NETWORK_EVENT__QUEUES,
                    Words.name(event) + " lists " + queues + (queues == 1 ? " queue" : " queues"),
                    "Under queues, list: " + kind.describeQueues() + ".");
        }
        List<String> names =
                kind.parameters().stream().map(KindDeclaration.Slot::name).toList();
        List<String> keys = Stream.concat(names.stream(), Stream.of("rate", "queues", "name", "notes"))
                .toList();
        Map<String, Argument> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Argument argument : event.getArguments()) {
            String name = String.valueOf(argument.getName());
            if (names.stream().noneMatch(name::equalsIgnoreCase)) {
                findings.error(
                        argument,
                        null,
                        "unknown key " + Words.quote(name) + " in " + Words.name(event),
                        findings.suggestions().mend(name, keys, "keys"));
                findings.suggestions().nearest(name, names).ifPresent(meant -> given.putIfAbsent(meant, argument));
            } else if (given.get(name) != null
                    && name.equalsIgnoreCase(given.get(name).getName())
                    && !name.equals(given.get(name).getName())) {
                findings.error(
                        argument,
                        null,
                        "the key " + Words.quote(name) + " is a duplicate in " + Words.name(event),
                        "Keep one of the two.");
            } else {
                given.put(name, argument);
            }
        }
        List<UnaryOperator<EventSetup>> arguments = kind.parameters().stream()
                .map(slot -> argument(event, slot, given.get(slot.name())))
                .toList();
        bound.add(new Bound(event, kind, setup -> arguments.stream()
                .reduce(setup, (soFar, argument) -> argument.apply(soFar), (first, second) -> second)));
    }

    private UnaryOperator<EventSetup> argument(NetworkEvent event, KindDeclaration.Slot slot, Argument given) {
        Field field = given == null
                ? new Field(
                        event,
                        Literals.NETWORK_EVENT__ARGUMENTS,
                        slot.name(),
                        slot.byDefault().orElse(null))
                : new Field(given, Literals.ARGUMENT__VALUE, slot.name(), given.getValue());
        if (slot.type() == KindDeclaration.Type.CHOICE) {
            String word = Objects.requireNonNullElse(field.text(), "");
            Optional<String> choice =
                    slot.choices().stream().filter(word::equalsIgnoreCase).findFirst();
            if (choice.isEmpty()) {
                findings.error(
                        field.element(),
                        field.feature(),
                        "the " + slot.name() + " of " + Words.name(event) + " cannot be " + Words.quote(word),
                        findings.suggestions().mend(word, slot.choices(), "choices"));
            }
            return setup -> setup.with(slot.name(), choice.orElseThrow());
        }
        Numbers numbers = values.numbers();
        double value = slot.type() == KindDeclaration.Type.INTEGER
                ? numbers.whole(field, (int) Math.max(-Limits.CAPACITY, Math.ceil(slot.minimum())))
                : numbers.real(field);
        if (value < slot.minimum() || value > slot.maximum()) {
            numbers.reject(
                    field,
                    value,
                    value < slot.minimum()
                            ? "Give " + Words.number(slot.minimum()) + " or more."
                            : "Give " + Words.number(slot.maximum()) + " or less.");
        }
        return setup -> setup.with(slot.name(), value);
    }

    /** The capacity that an event is told. For an unlimited queue it is more than a run can hold. */
    static int capacity(Queue queue, NetworkValues values) {
        return Math.min(values.capacity(queue), Limits.CAPACITY);
    }

    /** As {@link #compile}, for a model that is no network of the engine's. An event sees only names and capacities. */
    void compileForCustomers(Network model, Positions positions) {
        if (!bound.isEmpty()) {
            List<Station> buffers = model.getQueues().stream()
                    .map(queue -> Station.withServers(queue.getName(), capacity(queue, values), 1, 0, List.of()))
                    .toList();
            compile(new QueueingNetwork(buffers, List.of()), positions);
        }
    }

    /** Runs the plug-ins' code, on a model that is otherwise valid. An event that fails is reported and left out. */
    List<CustomEvent> compile(QueueingNetwork queues, Positions positions) {
        Map<Alike, Set<List<Integer>>> checked = new HashMap<>();
        int budget = TransitionCheck.budgetAmong(bound.size());
        for (Bound each : bound) {
            List<Integer> listed = positions.of(each.event().getQueues());
            EventSetup setup = each.arguments()
                    .apply(EventSetup.of(listed.stream()
                            .mapToInt(queue -> queues.station(queue).capacity())
                            .toArray()));
            String label = Words.name(each.event()) + " of " + each.kind().owner();
            try {
                CustomEvent event = new CustomEvent(
                        label, values.rate(each.event()), listed, transition(each.kind(), setup, label));
                changes.put(
                        event,
                        checked.computeIfAbsent(
                                new Alike(each.kind().name(), setup),
                                alike -> TransitionCheck.run(event, queues, budget)));
            } catch (UnsuitableModelException refusal) {
                findings.error(each.event(), null, Refusals.cause(refusal), Refusals.mend(refusal));
            }
        }
        return List.copyOf(changes.keySet());
    }

    /** Events of one kind and setup have one transition, which is checked once. */
    private record Alike(String kind, EventSetup setup) {}

    private static Transition transition(KindDeclaration declaration, EventSetup setup, String label) {
        EventKind kind = declaration.factory().get();
        try {
            return Objects.requireNonNull(kind.create(setup), "its create method returned null");
        } catch (IllegalArgumentException refused) {
            throw new UnsuitableModelException(
                    label + " refuses its settings: " + refused.getMessage(), "change them", refused);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw new UnsuitableModelException(label + " threw " + thrown, "correct or update its plug-in", thrown);
        }
    }

    /** The changes that each compiled event was seen to make. */
    Map<CustomEvent, Set<List<Integer>>> changes() {
        return changes;
    }
}
