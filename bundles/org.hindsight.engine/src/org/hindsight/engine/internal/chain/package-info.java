/**
 * Exact samples of a finite Markov chain that is given by its matrix, with no queues. {@code SparseChain} holds the matrix,
 * {@code ChainCoupling} follows all its states at once, and {@code ChainSampling} runs the pilot and the samples.
 */
package org.hindsight.engine.internal.chain;
