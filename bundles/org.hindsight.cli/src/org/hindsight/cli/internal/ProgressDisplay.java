package org.hindsight.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.hindsight.format.internal.Digits;
import org.hindsight.model.internal.validation.Words;

/**
 * Shows on standard error what a command is busy with. A terminal gets one line that is drawn again and again, and a
 * file or pipe gets a plain line now and then. Quick commands show nothing.
 */
final class ProgressDisplay {
    private static final long SECOND = 1_000_000_000;
    private static final int BAR_WIDTH = 20;

    /** A longer line would wrap on a narrow terminal, and could then not be erased. */
    private static final int LINE_WIDTH = 79;

    /** A command that ends within this time writes no line about its progress. */
    private static final long QUICK = 3 * SECOND / 2;

    private static final long REDRAW = SECOND / 10;
    private static final long LONGEST_PAUSE = 600 * SECOND;
    private static final String ERASE = "\r\033[K";

    private final PrintWriter err;
    private final LongSupplier clock;
    private final long start;
    private final List<String> held = new ArrayList<>();
    private final boolean redraws;
    private long nextShow;
    private boolean isBusy;
    private boolean isVisible;
    private String subject = "";
    private String activity = "";
    private double share;

    /** When the share was last 0, from which the time left is reckoned. */
    private long shareStart;

    /** @param redraws whether standard error is a terminal */
    ProgressDisplay(PrintWriter err, boolean redraws, LongSupplier clock) {
        this.err = err;
        this.redraws = redraws;
        this.clock = clock;
        start = clock.getAsLong();
        nextShow = redraws ? 3 * REDRAW : QUICK;
    }

    synchronized void begin(String what) {
        activity = what;
        isBusy = true;
        shareStart = share == 0 ? elapsed() : shareStart;
    }

    synchronized void subject(String part) {
        subject = part;
    }

    synchronized void share(double done) {
        share = done;
        shareStart = done == 0 ? elapsed() : shareStart;
    }

    /** A line that matters only if the command takes long, so it is held back until then. */
    synchronized void remark(String line) {
        held.add(line);
    }

    /** Writes a line now, out of the way of the bar. */
    synchronized void say(String line) {
        erase();
        err.print(line + "\n");
        err.flush();
    }

    /** Shows nothing more until something begins, and drops what was held back. */
    synchronized void end() {
        isBusy = false;
        held.clear();
        erase();
    }

    /** Gives up the bar for good, for results that stream to the same screen. */
    synchronized void stopRedrawing() {
        erase();
        nextShow = redraws ? Long.MAX_VALUE : nextShow;
    }

    /** Shows whatever is due. It is called by a clock, since the work may have nothing to report for long. */
    synchronized void tick() {
        long elapsed = elapsed();
        if (isBusy && elapsed >= QUICK) {
            held.forEach(this::say);
            held.clear();
        }
        if (!isBusy || elapsed < nextShow) {
            return;
        }
        if (redraws) {
            int filled = (int) (BAR_WIDTH * share);
            String line = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + status(elapsed);
            String hint = line + "  (Ctrl-C stops)";
            err.print(ERASE
                    + (hint.length() <= LINE_WIDTH ? hint : line.substring(0, Math.min(LINE_WIDTH, line.length()))));
            err.flush();
            isVisible = true;
            nextShow = elapsed + REDRAW / 2;
        } else {
            say("hindsight: " + status(elapsed) + ".");
            nextShow = elapsed + Math.min(LONGEST_PAUSE, Math.max(4 * SECOND, elapsed));
        }
    }

    private String status(long elapsed) {
        String what = Words.printable((subject.isEmpty() ? "" : subject + ", ") + activity);
        return share > 0 && share < 1
                ? what + ", " + (int) (100 * share) + "%, about "
                        + duration((elapsed - shareStart) * (1 - share) / share) + " left"
                : what + ", " + duration(elapsed) + " so far";
    }

    private void erase() {
        if (isVisible) {
            err.print(ERASE);
            err.flush();
            isVisible = false;
        }
    }

    private long elapsed() {
        return clock.getAsLong() - start;
    }

    private static String duration(double nanos) {
        double seconds = nanos / SECOND;
        return seconds < 60 ? Math.max(1, Math.round(seconds)) + " s" : Digits.duration(seconds);
    }
}
