/**
 * Solves the balance equations of a network's Markov chain. {@code BalanceSolver} is the way in: it lists the
 * transitions over the grid of states, finds the closed class, and solves it by elimination or by multilevel
 * aggregation. {@code ExactSolution} reads the measures off the stationary law. {@code ListedChain} is the way in for a
 * chain whose states form no grid.
 */
package org.hindsight.analysis.internal.solver;
