package org.hindsight.cli.internal;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.study.Problem;
import org.hindsight.study.Study;

/** The command line's side of a study: its two streams, its progress, Ctrl-C and the time limit. All output is UTF-8. */
final class Terminal implements Study.Listener {
    private static final long TICK_MILLISECONDS = 100;

    private final Writer out;
    private final ProgressDisplay display;
    private final LongSupplier clock;
    private final long start;

    /** Without their figures, so that a sweep gives each piece of advice once. */
    private final Set<String> advised = ConcurrentHashMap.newKeySet();

    private volatile long limitNanos = Long.MAX_VALUE;
    private volatile boolean cancelled;
    private volatile boolean timedOut;

    /** Progress and the time limit depend on {@link #tick}. */
    Terminal(OutputStream out, OutputStream err, boolean interactive) {
        this(out, err, interactive, System::nanoTime);
    }

    /** @param clock in nanoseconds */
    Terminal(OutputStream out, OutputStream err, boolean interactive, LongSupplier clock) {
        this.out = writer(out);
        this.clock = clock;
        start = clock.getAsLong();
        display = new ProgressDisplay(new PrintWriter(writer(err)), interactive, clock);
    }

    static Writer writer(OutputStream stream) {
        return new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
    }

    /** Ticks from a thread of its own, until that thread is interrupted or the process ends. */
    Thread startClock() {
        Thread ticker = new Thread(this::tickUntilInterrupted, "Hindsight clock");
        ticker.setDaemon(true);
        ticker.start();
        return ticker;
    }

    private void tickUntilInterrupted() {
        try {
            while (true) {
                Thread.sleep(TICK_MILLISECONDS);
                tick();
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    void tick() {
        if (!cancelled && clock.getAsLong() - start >= limitNanos) {
            timedOut = true;
            cancelled = true;
        }
        display.tick();
    }

    /** Stops the work this long after the command began. */
    void limitTime(Duration limit) {
        limitNanos = limit.toNanos();
    }

    boolean isTimedOut() {
        return timedOut;
    }

    /** Standard output, with the progress out of its way. */
    Writer out() {
        clearProgress();
        return out;
    }

    /** Writes a line to standard error. */
    void say(String line) {
        display.say(line);
    }

    /** Gives up the progress bar if results stream to the same screen, where it would tear their lines. */
    void yieldToOutput() {
        if (System.console() != null) {
            display.stopRedrawing();
        }
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    /** Names what the command is busy with, such as "reading the model". */
    void begin(String activity) {
        display.begin(activity);
    }

    @Override
    public void stage(Study.Stage stage) {
        begin(stage.activity());
    }

    @Override
    public void subject(String part) {
        display.subject(part);
    }

    @Override
    public void progress(double share) {
        display.share(share);
    }

    @Override
    public void advice(String advice) {
        if (advised.add(advice.replaceAll("[\\d,]+", ""))) {
            display.remark(Words.printable("hindsight: " + advice));
        }
    }

    @Override
    public void foundSoFar(String finding) {
        display.remark(Words.printable("hindsight: " + finding));
    }

    @Override
    public void warning(Problem warning) {
        say(warning.toString());
    }

    @Override
    public void checkpointRemark(String remark) {
        say(Words.printable(remark));
    }

    void clearProgress() {
        display.end();
    }
}
