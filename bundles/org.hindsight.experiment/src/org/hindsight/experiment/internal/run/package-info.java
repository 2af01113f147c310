/**
 * The terms of a run that do not depend on its method. A {@code StopRule} says when it has enough observations, an
 * {@code Ending} says why it stopped, and a {@code Guarantee} says what its numbers can be trusted for.
 */
package org.hindsight.experiment.internal.run;
