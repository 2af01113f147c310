package org.hindsight.analysis.internal.chain.rules;

import java.util.List;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.RouteSpec;

/** Says where a customer finds room in a state, and what keeps it out. */
final class Room {
    static final int NONE = -1;

    private final State state;
    private final Station[] stations;

    Room(State state) {
        this.state = state;
        stations = state.floor.stations;
    }

    /** The position of the destination that is taken, or {@link #NONE}. A fork takes all, or none. */
    int choose(Target target, int customerClass) {
        if (target.isFork()) {
            return lastWithout(target, customerClass) == NONE ? 0 : NONE;
        }
        int best = NONE;
        double lowest = 0;
        for (int position = 0; position < target.destinations().size(); position++) {
            if (admits(target, position, customerClass)) {
                double index = index(target, position);
                if (best == NONE || index < lowest) {
                    best = position;
                    lowest = index;
                }
            }
        }
        return best;
    }

    private double index(Target target, int position) {
        RouteSpec.Destination to = target.destinations().get(position);
        int length = to.isJoin() ? 0 : state.lengths[to.position()];
        if (target.choice() == RouteSpec.Choice.INDEX) {
            List<Double> table = target.indexTables().get(position);
            return table.get(Math.min(length, table.size() - 1));
        }
        return target.choice() == RouteSpec.Choice.SHORTEST ? length : 0;
    }

    /** The position of the last destination without room, at which a refusal counts, or {@link #NONE}. */
    int lastWithout(Target target, int customerClass) {
        int position = target.destinations().size() - 1;
        while (position >= 0 && admits(target, position, customerClass)) {
            position--;
        }
        return position;
    }

    private boolean admits(Target target, int position, int customerClass) {
        RouteSpec.Destination to = target.destinations().get(position);
        return to.isJoin()
                || state.lengths[to.position()] < stations[to.position()].spec.capacity()
                        && !isBarred(target, to, customerClass, false);
    }

    /** Whether a region that makes customers wait bars one of the destinations. */
    boolean keepsOutside(Target target, int customerClass) {
        return barred(target, customerClass, true) > 0;
    }

    /** Whether regions alone would turn the customer away. */
    boolean isShutOut(Target target, int customerClass) {
        return barred(target, customerClass, false)
                >= (target.isFork() ? 1 : target.destinations().size());
    }

    private int barred(Target target, int customerClass, boolean byWaitingOnly) {
        int count = 0;
        for (RouteSpec.Destination to : target.destinations()) {
            count += !to.isJoin() && isBarred(target, to, customerClass, byWaitingOnly) ? 1 : 0;
        }
        return count;
    }

    private boolean isBarred(Target target, RouteSpec.Destination to, int customerClass, boolean byWaitingOnly) {
        List<RegionSpec> regions = stations[to.position()].regions;
        for (int each = 0; each < regions.size(); each++) {
            RegionSpec region = regions.get(each);
            if ((region.waits() || !byWaitingOnly)
                    && !fits(region, customerClass, target.isFork() ? tasksIn(region, target) : 1)) {
                return true;
            }
        }
        return false;
    }

    private static int tasksIn(RegionSpec region, Target fork) {
        return (int) fork.destinations().stream()
                .filter(to -> !to.isJoin() && region.queues().contains(to.position()))
                .count();
    }

    private boolean fits(RegionSpec region, int customerClass, int coming) {
        int all = coming;
        int ofClass = coming;
        for (int queue : region.queues()) {
            all += state.lengths[queue];
            ofClass += state.length(queue, customerClass);
        }
        return all <= region.capacity() && ofClass <= region.classCapacities().get(customerClass);
    }
}
