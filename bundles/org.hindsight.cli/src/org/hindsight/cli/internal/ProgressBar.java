package org.hindsight.cli.internal;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.hindsight.report.internal.print.Digits;

/** One line that shows the share done and the time left. Quick runs never show it. */
final class ProgressBar {
    private static final int WIDTH = 30;
    private static final long QUIET_NANOS = 300_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final String ERASE = "\r\033[K";

    private final PrintWriter err;
    private final LongSupplier clock;
    private final long start;
    private long nextDraw;
    private boolean visible;

    ProgressBar(PrintWriter err, LongSupplier clock) {
        this.err = err;
        this.clock = clock;
        start = clock.getAsLong();
        nextDraw = QUIET_NANOS;
    }

    synchronized void show(double share) {
        long elapsed = clock.getAsLong() - start;
        if (elapsed < nextDraw) {
            return;
        }
        nextDraw = elapsed + REDRAW_NANOS;
        int filled = (int) (WIDTH * share);
        String left = share > 0 ? "  about " + duration(elapsed / 1e9 * (1 - share) / share) + " left" : "";
        err.print(ERASE + "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * share) + "%"
                + left + "  (Ctrl-C stops)");
        err.flush();
        visible = true;
    }

    synchronized void clear() {
        if (visible) {
            err.print(ERASE);
            err.flush();
            visible = false;
        }
    }

    private static String duration(double seconds) {
        return seconds < 60 ? (long) Math.ceil(seconds) + " s" : Digits.duration(seconds);
    }
}
