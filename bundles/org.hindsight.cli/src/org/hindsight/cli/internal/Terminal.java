package org.hindsight.cli.internal;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.hindsight.study.internal.StudyListener;

/** The command line's side of a study: its two streams, its progress bar and Ctrl-C. All output is UTF-8. */
final class Terminal implements StudyListener {
    private final Writer out;
    private final PrintWriter err;
    /** Null unless standard error is a terminal. */
    private volatile ProgressBar bar;

    private volatile boolean cancelled;

    Terminal(OutputStream out, OutputStream err, boolean interactive) {
        this.out = writer(out);
        this.err = new PrintWriter(writer(err));
        bar = interactive ? new ProgressBar(this.err, System::nanoTime) : null;
    }

    static Writer writer(OutputStream stream) {
        return new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
    }

    /** Standard output, with the progress bar out of its way. */
    Writer out() {
        clearProgress();
        return out;
    }

    /** Writes a line to standard error. */
    void say(String line) {
        clearProgress();
        err.print(line + "\n");
        err.flush();
    }

    /** Gives up the progress bar if results stream to the same screen, where it would tear their lines. */
    void yieldToOutput() {
        if (System.console() != null) {
            clearProgress();
            bar = null;
        }
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void progress(double share) {
        if (bar != null) {
            bar.show(share);
        }
    }

    void clearProgress() {
        if (bar != null) {
            bar.clear();
        }
    }
}
