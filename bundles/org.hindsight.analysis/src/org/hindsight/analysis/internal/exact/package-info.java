/**
 * The seam between a study and the ways to solve a network of customers exactly. An {@code ExactMethod} takes a network
 * or says why not, and its {@code ExactValues} say which measures they lack.
 */
package org.hindsight.analysis.internal.exact;
