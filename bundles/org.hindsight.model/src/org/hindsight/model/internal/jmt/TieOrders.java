package org.hindsight.model.internal.jmt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns ties that are broken at random into ties that go to the first listed: orders of the queues such that each
 * member of any subset comes first equally often. This is a min-wise independent family of lcm(1, ..., n) orders.
 */
final class TieOrders {
    /** Ten queues take 2,520 orders, and eleven would take 27,720. */
    static final int MOST_QUEUES = 10;

    private TieOrders() {}

    static <T> List<List<T>> of(List<T> queues) {
        int count = IntStream.rangeClosed(1, queues.size())
                .reduce(
                        1,
                        (multiple, size) -> multiple
                                * size
                                / BigInteger.valueOf(multiple)
                                        .gcd(BigInteger.valueOf(size))
                                        .intValue());
        List<List<T>> orders =
                Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
        // The orders that have used up the same queues go on with each of the others in turn, and come out even.
        Map<Set<T>, Integer> turns = new HashMap<>();
        for (int place = 0; place < queues.size(); place++) {
            for (List<T> order : orders) {
                List<T> rest =
                        queues.stream().filter(queue -> !order.contains(queue)).toList();
                int turn = turns.merge(Set.copyOf(order), 1, Integer::sum) - 1;
                order.add(rest.get(turn % rest.size()));
            }
        }
        return orders;
    }
}
