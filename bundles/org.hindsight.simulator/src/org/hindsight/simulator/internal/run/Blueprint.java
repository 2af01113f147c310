package org.hindsight.simulator.internal.run;

import java.util.Optional;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.meter.NoisePlan;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/**
 * What all runs of a network are built from.
 *
 * @param atOnce for each queue, about how many are in service at once. It sizes the cells for snapping, and so bears on
 *     how soon runs meet but not on their law
 * @param noise the controls that runs add up, if any
 */
public record Blueprint(Layout layout, double[] atOnce, Optional<NoisePlan> noise) {
    public Blueprint(Layout layout, double[] atOnce) {
        this(layout, atOnce, Optional.empty());
    }

    public Blueprint with(NoisePlan plan) {
        return new Blueprint(layout, atOnce, Optional.of(plan));
    }

    public CustomerNetwork network() {
        return layout.network();
    }
}
