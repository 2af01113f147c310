/**
 * What a computation of any method needs from its caller, and how it says no. A {@code Monitor} lets it be stopped. A
 * {@code Refusal} carries a cause and a mend apart, so that each front end can word and place them. Nothing in this
 * bundle knows what a state of a network is.
 */
package org.hindsight.experiment.internal;
