package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.hindsight.engine.internal.drift.DriftBasis;
import org.hindsight.engine.internal.drift.DriftRoutes;
import org.hindsight.engine.internal.drift.Drifts;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.RandomNetworks;
import org.junit.jupiter.api.Test;

/** The engine's controls, against the generator of an independent chain. */
class DriftsTest {
    private static void assertDrifts(QueueingNetwork network, List<Double> abandonRates) {
        ExactChain chain = new ExactChain(network, abandonRates);
        EventTable table = new EventTable(new LengthModel(network, abandonRates), network.capacities());
        DriftBasis basis = new DriftBasis(table);
        Drifts drifts = new Drifts(new DriftRoutes(table, basis));
        double[] means = new double[basis.size()];
        double[] law = chain.law();
        for (int from = 0; from < chain.states(); from++) {
            double[] sums = new double[basis.size() + 1];
            int[] state = chain.stateAt(from).clone();
            drifts.add(state, sums, 0);
            assertArrayEquals(chain.stateAt(from), state);
            for (int queue = 0; queue < network.size(); queue++) {
                double ofSquare = 0;
                for (int to = 0; to < chain.states(); to++) {
                    ofSquare += to == from
                            ? 0
                            : chain.rate(from, to)
                                    * (Math.pow(chain.stateAt(to)[queue], 2) - Math.pow(state[queue], 2));
                }
                assertEquals(ofSquare, sums[basis.asRead(queue) - 2], 1e-9 * table.totalRate(), network::toString);
                assertEquals(state[queue], sums[basis.asRead(queue)]);
                sums[basis.asRead(queue)] = 0;
            }
            for (int control = 0; control < means.length; control++) {
                means[control] += law[from] * sums[control];
            }
        }
        assertArrayEquals(new double[means.length], means, 1e-9 * table.totalRate(), network::toString);
    }

    @Test
    void everyDriftHasAMeanOfZeroWithRoutesAndPatience() {
        for (int seed = 0; seed < 150; seed++) {
            QueueingNetwork network = RandomNetworks.of(seed);
            assertDrifts(network, Collections.nCopies(network.size(), seed % 3 == 0 ? 0.7 : 0.0));
        }
    }

    @Test
    void andWithEveryKindOfEvent() {
        EventNetworks.mixed(60).forEach(network -> assertDrifts(network, Collections.nCopies(network.size(), 0.0)));
    }
}
