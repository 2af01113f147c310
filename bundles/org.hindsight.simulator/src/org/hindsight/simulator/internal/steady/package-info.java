/**
 * Finds the networks that have no steady state, before any run. {@code SteadyStateCheck} is the way in. An error is given
 * only where it follows from the model; what cannot be shown here is left to the simulator, which watches for growth and
 * deadlock. All rules read {@code Stages}, the graph of where each class can be, and take about linear time in its size.
 */
package org.hindsight.simulator.internal.steady;
