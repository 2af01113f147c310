package org.hindsight.analysis.internal.product;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hindsight.analysis.internal.closedform.Station;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.analysis.internal.solver.WideVector;

/**
 * A station's factor in a closed group's product form: with x for the sum of its open load and its closed chains' loads
 * times their variables, Σ x^n / (speed(1) × ... × speed(n)). A delay's leaves out the constant that its open load gives.
 *
 * @param loads of the group's chains
 * @param steadyFrom the length from which the series is geometric
 */
record Factor(Station station, double[] loads, double openLoad, int steadyFrom) {
    Factor(Station station, List<Visits> visits, List<Chain> chains) {
        this(
                station,
                chains.stream()
                        .mapToDouble(chain -> Visits.loadOf(visits, some -> some.chain() == chain))
                        .toArray(),
                Visits.loadOf(visits, some -> !some.chain().isClosed()),
                station.isDelay() ? 0 : station.speeds().steadyFrom());
    }

    /** The weight of each number of closed customers, with the open ones summed out. */
    WideVector weights(int customers, Work work) {
        if (station.isDelay()) {
            return delayWeights(customers);
        }
        WideVector head = new Populations(0).one();
        if (openLoad > 0) {
            Populations line = new Populations(Math.min(customers, steadyFrom));
            work.spend(3.0 * steadyFrom * line.size());
            head = new Factor(station, new double[] {1}, openLoad, steadyFrom).times(line.one(), line, work);
        }
        return extended(head, customers, length -> station.speeds().at(Math.min(length, steadyFrom)) - openLoad);
    }

    static WideVector delayWeights(int customers) {
        return extended(new Populations(0).one(), customers, length -> length);
    }

    private static WideVector extended(WideVector head, int customers, IntToDoubleFunction divisors) {
        WideVector weights = new WideVector(customers + 1);
        for (int length = 0; length <= customers; length++) {
            if (length < head.size()) {
                weights.set(length, head, length);
            } else {
                weights.set(length, 1 / divisors.applyAsDouble(length));
                weights.multiply(length, weights, length - 1);
            }
        }
        return weights;
    }

    WideVector series(Populations populations, Work work) {
        return populations.series(loads, weights(populations.customers(), work));
    }

    /** The product with another series, by Horner's rule from the geometric part down. It is not for a delay. */
    WideVector times(WideVector other, Populations populations, Work work) {
        WideVector product = new WideVector(populations.size());
        double steady = station.speeds().at(steadyFrom);
        station.requireSpareSpeed(openLoad, steady);
        populations.step(product, 0, steady / (steady - openLoad), other, loadsOver(steady - openLoad), true);
        for (int length = steadyFrom - 1; length > 0; length--) {
            work.checkCancelled();
            double speed = station.speeds().at(length);
            populations.step(product, openLoad / speed, 1, other, loadsOver(speed), false);
        }
        return product;
    }

    double[] loadsOver(double speed) {
        double[] shares = new double[loads.length];
        for (int chain = 0; chain < loads.length; chain++) {
            shares[chain] = loads[chain] / speed;
        }
        return shares;
    }
}
