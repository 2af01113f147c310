package org.hindsight.analysis.internal.product;

import java.util.ArrayList;
import java.util.List;
import org.hindsight.analysis.internal.closedform.JointLengths;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.analysis.internal.solver.WideVector;

/** The joint law of the lengths of several stations in one closed group. */
final class ClosedLengths {
    private final List<Factor> factors;
    private final Populations populations;
    private final Work work;
    private final WideVector lastSeries;
    private final List<int[]> outcomes = new ArrayList<>();
    private final List<WideVector> weights = new ArrayList<>();
    private final WideVector total = new WideVector(1);

    ClosedLengths(List<Factor> factors, Populations populations, Work work) {
        this.factors = factors;
        this.populations = populations;
        this.work = work;
        // There is an outcome for each way to share out the customers, and that is known before any is worked out.
        double ways = 1;
        for (int count = 1; count <= factors.size(); count++) {
            ways *= (populations.customers() + count) / (double) count;
        }
        work.keep(JointLengths.OUTCOME_SIZE * ways);
        lastSeries = factors.get(factors.size() - 1).series(populations, work);
    }

    /** @param rest the product of all other stations' factors */
    JointLengths law(WideVector rest) {
        visit(new int[factors.size()], 0, populations.customers(), rest);
        List<JointLengths.Outcome> law = new ArrayList<>();
        for (int number = 0; number < outcomes.size(); number++) {
            for (int length = 0; length < weights.get(number).size(); length++) {
                double probability = weights.get(number).ratio(length, total, 0);
                if (probability > 0) {
                    int[] lengths = outcomes.get(number).clone();
                    lengths[lengths.length - 1] = length;
                    law.add(new JointLengths.Outcome(lengths, probability));
                }
            }
        }
        return new JointLengths(
                factors.stream().map(factor -> factor.station().queue()).toList(), law);
    }

    /** @param product of the rest and the terms that the lengths so far pick from their stations' factors */
    private void visit(int[] lengths, int next, int customersLeft, WideVector product) {
        work.spend((double) populations.size() * (factors.get(0).loads().length + 3));
        if (next == factors.size() - 1) {
            WideVector split = populations.split(lastSeries, product, -1);
            WideVector kept = new WideVector(customersLeft + 1);
            for (int length = 0; length <= customersLeft; length++) {
                kept.set(length, split, length);
                total.add(0, split, length);
            }
            outcomes.add(lengths.clone());
            weights.add(kept);
            return;
        }
        Factor factor = factors.get(next);
        WideVector term = new WideVector(populations.size());
        populations.step(term, 0, 1, product, new double[0], false);
        for (int length = 0; length <= Math.min(customersLeft, factor.station().most()); length++) {
            if (length > 0) {
                populations.step(
                        term,
                        0,
                        0,
                        product,
                        factor.loadsOver(factor.station().speeds().at(length)),
                        false);
            }
            lengths[next] = length;
            visit(lengths, next + 1, customersLeft - length, term);
        }
    }
}
