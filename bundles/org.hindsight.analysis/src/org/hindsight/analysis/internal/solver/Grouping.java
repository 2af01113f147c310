package org.hindsight.analysis.internal.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;

/**
 * Groups the states of a chain by repeated pairing along strong flows, after Notay (2010). A state or group joins only
 * one that supplies a fair share of its flow. So a sweep soon settles the weights inside a group, and every slow
 * exchange, however slow, stays between groups, where a coarser level sees it.
 */
final class Grouping {
    /** A supplier is strong from this share of the largest one on. */
    private static final double STRONG = 0.25;
    /** The least share of its states' main inflows that a group must get from a supplier to join it. */
    private static final double FAIR = 0.15;
    /** Pairing goes on until the links are so many times fewer. */
    private static final double SHRINKAGE = 2.6;

    private static final int MAX_PAIRINGS = 5;

    private final Chain chain;
    private final WideVector weights;
    private final int[] groupOf;
    private Graph members;
    /** For each group, the sum over its states of their largest inflow. */
    private WideVector mainInflows;

    // The groups that supply the group last looked at, and their flows into it.
    private final int[] suppliers;
    private final int[] slotOf;
    private final WideVector supplies;
    private int supplierCount;

    Grouping(Chain chain, WideVector weights, Monitor monitor) {
        this.chain = chain;
        this.weights = weights;
        groupOf = IntStream.range(0, chain.size()).toArray();
        members = Graph.membersOf(groupOf, chain.size());
        mainInflows = new WideVector(chain.size());
        suppliers = new int[chain.size()];
        slotOf = new int[chain.size()];
        supplies = new WideVector(chain.size());
        for (int pairing = 0; pairing < MAX_PAIRINGS; pairing++) {
            monitor.checkCancelled();
            int before = members.size();
            pair(pairing == 0);
            if (members.size() > 0.9 * before
                    || members.size() <= Level.DENSE_STATES
                    || sampledLinks() * SHRINKAGE <= chain.sources().links()) {
                break;
            }
        }
    }

    int[] groupOf() {
        return groupOf;
    }

    Graph members() {
        return members;
    }

    /** For each group, the groups that jump to it. */
    Graph sources() {
        int[] starts = new int[members.size() + 1];
        IntStream.Builder nodes = IntStream.builder();
        for (int group = 0; group < members.size(); group++) {
            findSuppliers(group);
            starts[group + 1] = starts[group] + supplierCount;
            for (int slot = 0; slot < supplierCount; slot++) {
                nodes.add(suppliers[slot]);
            }
        }
        return new Graph(starts, nodes.build().toArray());
    }

    private long sampledLinks() {
        int step = members.size() < 10_000 ? 1 : 37;
        long links = 0;
        for (int group = 0; group < members.size(); group += step) {
            findSuppliers(group);
            links += supplierCount;
        }
        return links * step;
    }

    private void findSuppliers(int group) {
        Graph sources = chain.sources();
        supplierCount = 0;
        for (int member = members.start(group); member < members.end(group); member++) {
            int state = members.node(member);
            for (int link = sources.start(state); link < sources.end(state); link++) {
                int supplier = groupOf[sources.node(link)];
                if (supplier == group) {
                    continue;
                }
                if (slotOf[supplier] >= supplierCount || suppliers[slotOf[supplier]] != supplier) {
                    slotOf[supplier] = supplierCount;
                    suppliers[supplierCount] = supplier;
                    supplies.clear(supplierCount++);
                }
                supplies.addProduct(slotOf[supplier], weights, sources.node(link), chain.rates(), link);
            }
        }
    }

    private void pair(boolean singleStates) {
        int[] partnerOf = new int[members.size()];
        int[] fallbackOf = new int[members.size()];
        Arrays.fill(partnerOf, -1);
        for (int group = 0; group < members.size(); group++) {
            if (partnerOf[group] >= 0 && !singleStates) {
                continue;
            }
            findSuppliers(group);
            int largest = 0;
            for (int slot = 1; slot < supplierCount; slot++) {
                largest = supplies.ratio(slot, supplies, largest) > 1 ? slot : largest;
            }
            if (singleStates) {
                mainInflows.set(group, supplies, largest);
            }
            fallbackOf[group] = isFair(largest, group) ? suppliers[largest] : group;
            int partner = partnerOf[group] < 0 ? freeSupplier(group, largest, partnerOf) : -1;
            if (partner >= 0) {
                partnerOf[group] = partner;
                partnerOf[partner] = group;
            }
        }
        merge(partnerOf, fallbackOf);
    }

    /** Of the strong suppliers that are still single the nearest, which lines pairs up and so keeps links few. */
    private int freeSupplier(int group, int largest, int[] partnerOf) {
        int nearest = -1;
        for (int slot = 0; slot < supplierCount; slot++) {
            int supplier = suppliers[slot];
            if (partnerOf[supplier] < 0
                    && (nearest < 0 || Math.abs(supplier - group) < Math.abs(nearest - group))
                    && supplies.ratio(slot, supplies, largest) >= STRONG
                    && isFair(slot, group)) {
                nearest = supplier;
            }
        }
        return nearest;
    }

    private boolean isFair(int slot, int group) {
        return supplies.ratio(slot, mainInflows, group) >= FAIR;
    }

    /** A group that found no partner joins the pair of its largest supplier, or stays alone. */
    private void merge(int[] partnerOf, int[] fallbackOf) {
        int[] merged = new int[partnerOf.length];
        int count = 0;
        for (int group = 0; group < merged.length; group++) {
            if (partnerOf[group] >= 0) {
                merged[group] = partnerOf[group] > group ? count++ : merged[partnerOf[group]];
            } else if (fallbackOf[group] == group) {
                merged[group] = count++;
            }
        }
        WideVector mergedInflows = new WideVector(count);
        for (int group = 0; group < merged.length; group++) {
            if (partnerOf[group] < 0) {
                merged[group] = merged[fallbackOf[group]];
            }
            mergedInflows.add(merged[group], mainInflows, group);
        }
        Arrays.setAll(groupOf, state -> merged[groupOf[state]]);
        members = Graph.membersOf(groupOf, count);
        mainInflows = mergedInflows;
    }
}
