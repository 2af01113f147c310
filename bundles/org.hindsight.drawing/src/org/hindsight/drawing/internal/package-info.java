/**
 * Pictures as data, with no toolkit. A {@code Drawing} is a list of marks, which {@code Svg}, {@code Png}, the LaTeX
 * report and the workbench each render in their own way. So a diagram or chart is laid out once, and looks the same
 * everywhere.
 */
package org.hindsight.drawing.internal;
