/**
 * Simulates a network onward from an exact sample, and counts what time averages need: the time at each length, and the
 * customers who departed, were delayed or were refused. A {@code TrajectoryPlan} fixes the length and what is counted.
 * {@code UniformizedSimulator} takes every event, and {@code JumpChainSimulator} only those that change something, for stiff
 * networks. Estimators ask a {@code TrajectorySource}, and need not know which of them ran, or whether vector lanes did.
 */
package org.hindsight.engine.internal.trajectory;
