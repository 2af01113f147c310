package org.hindsight.drawing.internal.chart;

import java.util.List;
import org.hindsight.drawing.internal.Drawing;

/**
 * Series of points over two axes, to be drawn at any size.
 *
 * @param logarithmic whether the y axis is, in which case values of 0 or less are left out
 */
public record Chart(String title, String xLabel, String yLabel, List<Series> series, boolean logarithmic) {
    /** How a series shows. */
    public enum Style {
        /** A curve through its points, within the band of its intervals. */
        CURVE,
        /** A dashed curve, for a bound. */
        DASHED,
        /** A bar for each whole x. */
        BARS,
        /** Each value holds until the next x. */
        STEPS
    }

    /** A value with its interval, which may be the value alone. NaN leaves a gap. */
    public record Point(double x, double y, double low, double high) {
        public Point(double x, double y) {
            this(x, y, y, y);
        }
    }

    /** @param name empty to leave it out of the legend */
    public record Series(String name, Style style, int colour, List<Point> points) {}

    public Chart withLogarithmicScale(boolean wanted) {
        return new Chart(title, xLabel, yLabel, series, wanted);
    }

    public Drawing draw(double width, double height) {
        return new Plot(this, width, height).draw();
    }
}
