package org.hindsight.model.edit.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Argument;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.study.internal.extension.EventKinds;
import org.hindsight.study.internal.extension.KindDeclaration;

/** What editors need to know of the installed kinds of event. */
public final class Kinds {
    private static final List<KindDeclaration> ALL = new EventKinds(Plugins.extensions()).usable();

    private Kinds() {}

    public static List<KindDeclaration> all() {
        return ALL;
    }

    public static Optional<KindDeclaration> find(String name) {
        return ALL.stream().filter(kind -> kind.name().equalsIgnoreCase(name)).findFirst();
    }

    /** The kind's label, or its name if it is not installed. */
    public static String title(String name) {
        return find(name).map(KindDeclaration::label).orElse(Objects.toString(name, "?"));
    }

    /** What one of its queues is to an event; empty if the kind is not installed or takes fewer queues. */
    public static Optional<KindDeclaration.Role> role(NetworkEvent event, Destination queue) {
        return find(event.getKind())
                .flatMap(kind -> kind.rolesOf(event.getQueues().size()).stream()
                        .skip(event.getQueues().indexOf(queue))
                        .findFirst());
    }

    /** Whether the event's arrow leads out of the queue, and not into it. */
    public static boolean takesFrom(NetworkEvent event, Destination queue) {
        return role(event, queue).filter(KindDeclaration.Role::takesFrom).isPresent();
    }

    /** A valid value for a parameter that has no default; null for one that has. */
    static String startingValue(KindDeclaration.Slot parameter) {
        if (parameter.byDefault().isPresent()) {
            return null;
        }
        double usual = parameter.type() == KindDeclaration.Type.INTEGER ? 2 : 1;
        return parameter.choices().stream()
                .findFirst()
                .orElseGet(() -> Words.number(Math.max(parameter.minimum(), Math.min(parameter.maximum(), usual))));
    }

    /** False for the word of a choice, which only looks like a parameter's name. */
    static boolean isExpression(Argument argument) {
        return find(((NetworkEvent) argument.eContainer()).getKind()).stream()
                .flatMap(kind -> kind.parameters().stream())
                .noneMatch(parameter -> parameter.name().equalsIgnoreCase(argument.getName())
                        && parameter.type() == KindDeclaration.Type.CHOICE);
    }
}
