/**
 * From the means that a measure is made of to its interval. A method supplies the {@code Ingredients}: what was
 * {@code Seen} of each mean, and an {@code Allowance} for what it may have missed. {@code Intervals} does the rest.
 */
package org.hindsight.experiment.internal.interval;
