/**
 * Control variates, for any method. A method adds <i>controls</i> to each observation: numbers whose mean is exactly 0,
 * and which move with its noise. A pilot on other streams finds how much of each to take off each measure, so the
 * corrected observations stay independent and unbiased. {@code ControlledPlan} puts that around the method's own plan.
 */
package org.hindsight.experiment.internal.control;
