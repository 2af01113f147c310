/**
 * Analytic bounds on a network. A {@link org.hindsight.analysis.bounds.BoundCalculator} describes each of its formulas
 * once and answers with a value or the reason why there is none. All classes are immutable. The enums may gain constants.
 */
package org.hindsight.analysis.bounds;
