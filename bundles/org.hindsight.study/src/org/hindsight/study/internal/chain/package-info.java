/**
 * Reads a finite Markov chain from a Matrix Market file, and checks that it has a single steady state.
 */
package org.hindsight.study.internal.chain;
