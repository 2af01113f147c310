/**
 * Exchange with the simulators of Java Modelling Tools. {@code JmtImport} and {@code JmtExport} each give a model with
 * the same Markov chain, or say by station why they cannot. The readers fill in a {@code JmtStation} for each node,
 * {@code Ways} follows routes through the nodes without service, and {@code NetworkBuilder} makes the model.
 * {@code ModelOrJmt} reads a file that may be of either kind.
 */
package org.hindsight.model.internal.jmt;
