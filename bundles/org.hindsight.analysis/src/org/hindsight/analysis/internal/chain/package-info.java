/**
 * Solves a network of customers by its Markov chain. {@code MarkovChainMethod} is the way in. It reads a network's
 * description, and shares no rule with the simulator.
 *
 * <pre>
 * Cuts say how long each unlimited line may get → an Exploration lists the states that the rules reach
 *   → the balance solver finds their law → ChainValues reads the measures off it → the Cuts grow, until those have settled
 * </pre>
 */
package org.hindsight.analysis.internal.chain;
