/**
 * The built-in analytic bounds. Each class named for its bounds is a calculator, contributed to the extension point as
 * a third party's would be. {@code Traffic} reduces a network to the rates that the formulas use, and checks their
 * assumptions: an {@code UnmetAssumption} becomes the reason why a bound does not apply. {@code Equations} solves the
 * systems that they share, and rounds so that an upper bound stays one.
 */
package org.hindsight.analysis.internal.bounds;
