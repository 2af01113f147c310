package org.hindsight.simulator.internal.method;

import org.hindsight.simulator.internal.network.CustomerNetwork;

/**
 * What a method of the simulator is asked to estimate.
 *
 * @param network whose structure has passed the checks for a steady state
 */
public record Request(CustomerNetwork network, long seed) {}
