package org.hindsight.analysis.internal.product;

import java.util.List;
import java.util.function.Predicate;

/**
 * The visits of one chain to one station with one class.
 *
 * @param stop its number in the chain
 * @param rate for a closed chain, right but for a factor until its group is solved
 * @param load the rate times the mean time
 */
record Visits(Chain chain, int stop, int customerClass, double rate, double load) {
    Visits times(double factor) {
        return new Visits(chain, stop, customerClass, factor * rate, factor * load);
    }

    static double loadOf(List<Visits> visits, Predicate<Visits> which) {
        double load = 0;
        for (Visits some : visits) {
            load += which.test(some) ? some.load : 0;
        }
        return load;
    }
}
