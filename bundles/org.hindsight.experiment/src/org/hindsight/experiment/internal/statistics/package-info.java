/**
 * Summaries of independent observations. {@code Moments} and the histograms can be merged and written out, so that
 * blocks may be summed apart. {@code IntervalRule} turns a mean and its variance into a confidence interval that
 * allows for skew near the ends of a range.
 */
package org.hindsight.experiment.internal.statistics;
