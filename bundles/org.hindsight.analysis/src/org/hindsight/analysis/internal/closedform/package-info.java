/**
 * What the product forms and the formulas for one queue share. A {@code Station} says what of a queue's service matters,
 * a {@code LengthLaw} and a {@code TimeLaw} are what a method finds, and {@code Figures} makes measures of them. An
 * {@code Obstacle} names a feature under which a formula does not hold.
 */
package org.hindsight.analysis.internal.closedform;
