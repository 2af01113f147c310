/**
 * Splitting, for a mean that is too rare to see (RESTART; Villén-Altamirano 1991). Each state has a <i>score</i>, a
 * weighted sum of its lengths. A walk that rises through a threshold of the {@code Ladder} goes on as three, each of a
 * third of its weight, and the two copies end when they fall back through it. Any weights and thresholds leave the
 * mean as it is; {@code SplittingPilot} learns those that make its variance small. A method supplies a {@code Terrain}
 * for each part of the mean, and {@code SplittingPlan} adds the parts to the method's own plan.
 */
package org.hindsight.experiment.internal.split;
