/**
 * The two ways from runs of the simulator to a steady state. {@code LaggedPairs} removes the bias of the start with a
 * correction that two coupled runs measure. {@code WarmUp} serves where such runs do not meet.
 */
package org.hindsight.simulator.internal.method;
