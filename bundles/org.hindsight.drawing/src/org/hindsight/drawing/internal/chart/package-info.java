/**
 * Charts of results. {@code ResultCharts} chooses what to plot from a result, and a {@code Chart} lays out its axes
 * and plots as a drawing of any size.
 */
package org.hindsight.drawing.internal.chart;
