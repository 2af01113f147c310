/**
 * Runs numbered observations on many threads or machines, with a result that does not depend on how many. A job gives
 * each observation from its index alone. Observations are summed in fixed blocks, and blocks are added in order. A
 * {@code SummableJob} can also write its sums, which is all that checkpoints and clusters need.
 */
package org.hindsight.experiment.internal.batch;
