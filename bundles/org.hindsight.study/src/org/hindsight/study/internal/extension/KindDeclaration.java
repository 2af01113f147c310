package org.hindsight.study.internal.extension;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.hindsight.engine.event.EventKind;
import org.hindsight.experiment.internal.UnsuitableModelException;

/**
 * A kind of event as its plug-in declares it. Files, validation and editors work from this alone, without its code.
 *
 * @param owner how messages name the plug-in
 * @param factory loads the plug-in's class, or throws an {@link UnsuitableModelException} that names it
 */
public record KindDeclaration(
        String name,
        String label,
        String description,
        List<Role> roles,
        List<Slot> parameters,
        String owner,
        Supplier<EventKind> factory) {
    private static final Set<String> RESERVED = Set.of("kind", "rate", "queues", "name", "notes");

    /**
     * A run of places in the event's list of queues.
     *
     * @param most {@link Integer#MAX_VALUE} for any number
     * @param takesFrom whether diagrams draw customers as leaving these queues, rather than entering them
     */
    public record Role(String name, int least, int most, boolean takesFrom) {}

    /** What a parameter holds. Numbers may be expressions over the model's parameters. */
    public enum Type {
        INTEGER,
        REAL,
        CHOICE
    }

    /** A parameter. Without a default it must be given. */
    public record Slot(
            String name,
            Type type,
            Optional<String> byDefault,
            double minimum,
            double maximum,
            List<String> choices,
            String description) {}

    /** @throws IllegalArgumentException if the element breaks the schema, saying how */
    static KindDeclaration of(IConfigurationElement kind) {
        String name = required(kind, "name");
        required(kind, "class");
        List<Role> roles =
                Stream.of(kind.getChildren("queues")).map(KindDeclaration::role).toList();
        List<Slot> parameters = Stream.of(kind.getChildren("parameter"))
                .map(KindDeclaration::slot)
                .toList();
        require(roles.stream().anyMatch(role -> role.least() > 0), "it asks for no queue");
        require(
                roles.stream().filter(role -> role.least() != role.most()).count() <= 1,
                "more than one of its roles varies in number");
        require(
                parameters.stream()
                                .map(slot -> slot.name().toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        == parameters.size(),
                "two parameters share a name");
        return new KindDeclaration(
                name,
                optional(kind, "label", name),
                optional(kind, "description", ""),
                roles,
                parameters,
                Extensions.owner(kind),
                () -> Extensions.create(kind, EventKind.class));
    }

    private static Role role(IConfigurationElement queues) {
        int least = Integer.parseInt(optional(queues, "min", "1"));
        String max = optional(queues, "max", Integer.toString(Math.max(1, least)));
        int most = max.equals("many") ? Integer.MAX_VALUE : Integer.parseInt(max);
        require(least >= 0 && most >= least, "a role's min and max are out of order");
        return new Role(
                required(queues, "role"),
                least,
                most,
                optional(queues, "flow", "in").equals("out"));
    }

    private static Slot slot(IConfigurationElement parameter) {
        String name = required(parameter, "name");
        String type = required(parameter, "type");
        require(
                !RESERVED.contains(name.toLowerCase(Locale.ROOT)),
                "the parameter name '" + name + "' is one of every event's own keys");
        require(
                Set.of("integer", "real", "choice").contains(type),
                "the type '" + type + "' is not integer, real or choice");
        return new Slot(
                name,
                Type.valueOf(type.toUpperCase(Locale.ROOT)),
                Optional.ofNullable(parameter.getAttribute("default")),
                Double.parseDouble(optional(parameter, "minimum", "-Infinity")),
                Double.parseDouble(optional(parameter, "maximum", "Infinity")),
                type.equals("choice")
                        ? List.of(required(parameter, "choices").strip().split("\\s*,\\s*"))
                        : List.of(),
                optional(parameter, "description", ""));
    }

    private static String required(IConfigurationElement element, String attribute) {
        String value = optional(element, attribute, "");
        require(!value.isBlank(), "a " + element.getName() + " element has no " + attribute);
        return value;
    }

    private static String optional(IConfigurationElement element, String attribute, String byDefault) {
        return Objects.requireNonNullElse(element.getAttribute(attribute), byDefault);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    public int leastQueues() {
        return roles.stream().mapToInt(Role::least).sum();
    }

    public long mostQueues() {
        return roles.stream().mapToLong(Role::most).sum();
    }

    /** The role of each place in a list of so many queues, as far as the roles reach. */
    public List<Role> rolesOf(int queues) {
        int spare = Math.max(0, queues - leastQueues());
        return roles.stream()
                .flatMap(role ->
                        Collections.nCopies(role.least() + Math.min(spare, role.most() - role.least()), role).stream())
                .limit(queues)
                .toList();
    }

    /** Such as "origin, then any number of branch". */
    public String describeQueues() {
        return roles.stream()
                .map(role -> role.most() == 1
                        ? (role.least() == 0 ? "optionally " : "") + role.name()
                        : role.name() + " (" + role.least()
                                + (role.most() == role.least()
                                        ? ""
                                        : role.most() == Integer.MAX_VALUE ? " or more" : " to " + role.most())
                                + ")")
                .collect(Collectors.joining(", then "));
    }
}
