package org.hindsight.drawing.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.hindsight.model.internal.validation.Words;

/** A range widened to round numbers, and the ticks along it. */
final class Axis {
    private static final int MOST_DECADES = 16;

    private final boolean logarithmic;
    private final double least;
    private final double most;
    private final List<Double> ticks = new ArrayList<>();

    /**
     * @param whole whether ticks stand only at whole numbers
     * @param widens whether the ends move out to the next ticks
     */
    Axis(double from, double to, int wantedTicks, boolean logarithmic, boolean whole, boolean widens) {
        this.logarithmic = logarithmic;
        double high = scaled(to);
        double low = logarithmic ? Math.max(scaled(from), high - MOST_DECADES) : from;
        if (!Double.isFinite(high - low)) {
            low = 0;
            high = 1;
        } else if (high - low <= 1e-12 * Math.abs(high)) {
            high += Math.max(1, Math.abs(high) / 10);
        }
        double rough = (high - low) / Math.max(2, wantedTicks);
        double unit = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = unit * (rough > 5 * unit ? 10 : rough > 2 * unit ? 5 : rough > unit ? 2 : 1);
        step = whole || logarithmic ? Math.max(1, step) : step;
        least = widens ? Math.floor(low / step + 1e-9) * step : low;
        most = widens ? Math.ceil(high / step - 1e-9) * step : high;
        for (long tick = (long) Math.ceil(least / step - 1e-9); tick * step <= most + step * 1e-9; tick++) {
            ticks.add(logarithmic ? Math.pow(10, tick * step) : tick * step);
        }
    }

    private double scaled(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    List<Double> ticks() {
        return ticks;
    }

    /** How far along the axis a value lies, from 0 to 1; one beyond an end lies at that end. */
    double share(double value) {
        return logarithmic && value <= 0
                ? 0
                : Math.max(0, Math.min(1, (scaled(value) - least) / Math.max(most - least, Double.MIN_NORMAL)));
    }

    static String label(double tick) {
        return Math.abs(tick) >= 1e4 && Math.abs(tick) < 1e12 && tick == Math.rint(tick)
                ? Words.count((long) tick)
                : Words.number(tick, 10);
    }
}
