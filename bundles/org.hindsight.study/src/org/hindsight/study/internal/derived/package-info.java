/**
 * The user's measures that are expressions over other results, such as a cost. No method observes them:
 * {@code DerivedMeasures} adds them to any method's plan or solution, and {@code Enclosure} finds their intervals.
 */
package org.hindsight.study.internal.derived;
