package org.hindsight.simulator.internal.run;

import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/**
 * What all runs of a network are built from.
 *
 * @param atOnce for each queue, about how many are in service at once. It sizes the cells for snapping, and so bears on
 *     how soon runs meet but not on their law
 */
public record Blueprint(Layout layout, double[] atOnce) {
    public CustomerNetwork network() {
        return layout.network();
    }
}
