/**
 * The arithmetic that may stand for any number in a model, and that defines a user's measures.
 * {@code ExpressionParser} turns text into an {@code Expression} tree. It is a tree, and not only a value, because a
 * study also needs the range of a measure over a box of states.
 */
package org.hindsight.model.internal.expression;
