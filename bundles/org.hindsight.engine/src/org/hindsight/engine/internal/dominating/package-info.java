/**
 * Exact samples where a queue is unlimited, and so has no full state to start from (Bušić, Durand, Gaujal and Perronnin
 * 2015). A {@code DominatingNetwork} is a Jackson network that is never below the model on the same events. Its state at time 0
 * is drawn from its product form, a {@code DominatingPast} runs it backward, and its state in the past is the upper corner.
 * docs/method.md has the argument.
 */
package org.hindsight.engine.internal.dominating;
