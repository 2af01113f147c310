/**
 * The plan of coupling from the past, as a study runs it: {@link org.hindsight.engine.internal.estimation.Estimation}.
 * An observer turns each exact sample, or the trajectory onward from it, into one observation of every quantity. The
 * observations are summed in batches, and each measure's estimate and interval follow from the sums by its formula.
 */
package org.hindsight.engine.internal.estimation;
