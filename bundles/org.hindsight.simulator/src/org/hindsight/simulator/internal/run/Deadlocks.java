package org.hindsight.simulator.internal.run;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds blocked customers who wait for each other, and so for ever. */
final class Deadlocks {
    private final Station[] stations;

    /** Queues from which nobody can leave, as far as is known. */
    private final Set<Station> frozen = new LinkedHashSet<>();

    private Deadlocks(Station[] stations) {
        this.stations = stations;
    }

    /** The names of the queues that are deadlocked; none if there is no deadlock. */
    static List<String> find(Shared shared, Station[] stations) {
        Deadlocks search = new Deadlocks(stations);
        Arrays.stream(stations)
                .filter(station -> station.blocked() > 0
                        && station.blocked() + station.servers.waiting() == station.length()
                        && !(station.servers.hasPatience() && station.servers.waiting() > 0))
                .forEach(search.frozen::add);
        List<Waiters.Group> groups = search.frozen.isEmpty() ? List.of() : shared.waiters.groups();
        boolean thawed = true;
        while (thawed) {
            thawed = false;
            for (Waiters.Group group : groups) {
                if (group.members().getFirst().origin() instanceof Station origin
                        && search.frozen.contains(origin)
                        && !search.isStuck(group)) {
                    thawed = search.frozen.remove(origin);
                }
            }
        }
        return search.frozen.stream().map(station -> station.spec.name()).toList();
    }

    private boolean isStuck(Waiters.Group group) {
        Route route = group.key().route();
        Predicate<Station> closed = station -> frozen.contains(station) && station.isFull()
                || Arrays.stream(station.regions)
                        .anyMatch(region -> route.bars(region, group.classAfter())
                                && isFrozen(region)
                                && !region.spec
                                        .queues()
                                        .contains(((Station) group.members()
                                                        .getFirst()
                                                        .origin())
                                                .number));
        Stream<Station> destinations = route.stations(group.key().pick());
        return route.isFork() ? destinations.anyMatch(closed) : destinations.allMatch(closed);
    }

    private boolean isFrozen(Region region) {
        return region.spec.queues().stream()
                .allMatch(queue -> stations[queue].length() == 0 || frozen.contains(stations[queue]));
    }
}
