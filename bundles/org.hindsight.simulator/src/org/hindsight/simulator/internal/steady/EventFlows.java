package org.hindsight.simulator.internal.steady;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.EventSpec;

/** What events can do to the length of each queue. */
final class EventFlows {
    /** An event that adds as many at all lengths up to here is taken to do so always. */
    private static final int LONGEST_PROBED = 1 << 24;

    private final double[] mostTaken;
    private final double[] leastGiven;
    private final BitSet fed = new BitSet();
    private final BitSet fedFromOutside = new BitSet();

    /** @param changes for each event, those that it was seen to make to its queues' lengths */
    EventFlows(CustomerNetwork network, List<Set<List<Integer>>> changes) {
        mostTaken = new double[network.queues().size()];
        leastGiven = new double[network.queues().size()];
        for (int position = 0; position < changes.size(); position++) {
            EventSpec event = network.events().get(position);
            if (event.rate() > 0) {
                add(event, changes.get(position));
                int queue = event.queues().get(0);
                if (event.queues().size() == 1
                        && !Room.isLimit(network.queues().get(queue).capacity())) {
                    leastGiven[queue] += event.rate() * leastAdded(event);
                }
            }
        }
    }

    private void add(EventSpec event, Set<List<Integer>> changes) {
        boolean onlyAdds = changes.stream().flatMap(List::stream).allMatch(step -> step >= 0);
        for (int position = 0; position < event.queues().size(); position++) {
            int queue = event.queues().get(position);
            int taken = 0;
            for (List<Integer> change : changes) {
                taken = Math.max(taken, -change.get(position));
                if (change.get(position) > 0) {
                    fed.set(queue);
                    fedFromOutside.set(queue, onlyAdds || fedFromOutside.get(queue));
                }
            }
            mostTaken[queue] += event.rate() * taken;
        }
    }

    private static int leastAdded(EventSpec event) {
        int least = Integer.MAX_VALUE;
        for (int length = 0; length <= LONGEST_PROBED; length += 1 + length / 8) {
            int[] lengths = {length};
            event.effect().apply(lengths, new Unheard());
            least = Math.min(least, lengths[0] - length);
        }
        return Math.max(0, least);
    }

    /** The highest rate at which they remove customers. */
    double mostTaken(int queue) {
        return mostTaken[queue];
    }

    /** The lowest rate at which they add customers. */
    double leastGiven(int queue) {
        return leastGiven[queue];
    }

    boolean drain(int queue) {
        return mostTaken[queue] > 0;
    }

    boolean feed(int queue) {
        return fed.get(queue);
    }

    boolean feedFromOutside(int queue) {
        return fedFromOutside.get(queue);
    }

    private static final class Unheard implements EventSpec.Account {
        @Override
        public void departed(int position, int customers) {}

        @Override
        public void served(int customers) {}

        @Override
        public void lost(int customers) {}
    }
}
