/**
 * Flows through a network, whatever its nodes stand for. {@code TrafficEquations} gives the rate offered to each node, to
 * rounding, and {@code UpperSolver} gives rates that are never too low, for proofs. Both sweep first, and eliminate where
 * sweeps do not settle. {@code Digraph} has the graph searches.
 */
package org.hindsight.experiment.internal.flow;
