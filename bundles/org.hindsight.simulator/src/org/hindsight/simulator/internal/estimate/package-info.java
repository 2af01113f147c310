/**
 * From the sums of a run's observations to its measures. {@code CustomerEstimates} is the way in. {@code Means} says what
 * was seen, and {@code Allowances} what may have been missed: at a place itself, or through the long and rare
 * {@code Upsets} that it would take many more observations to meet with.
 */
package org.hindsight.simulator.internal.estimate;
