/**
 * The formulas for a queue that stands alone. Each {@code LoneQueue} is a queue with the sources that feed it, and has
 * the one {@code QueueFormula} that fits it.
 */
package org.hindsight.analysis.internal.formula;
