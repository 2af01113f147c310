package org.hindsight.ui.internal;

import org.eclipse.swt.widgets.Control;

/** Does some work once typing has paused, or sooner if asked. */
public final class Pause {
    private static final int MILLISECONDS = 350;

    private final Control owner;
    private final Runnable work;
    private final Runnable timer = this::finish;
    private boolean isPending;

    public Pause(Control owner, Runnable work) {
        this.owner = owner;
        this.work = work;
    }

    public void restart() {
        isPending = true;
        owner.getDisplay().timerExec(MILLISECONDS, timer);
    }

    public boolean isPending() {
        return isPending;
    }

    /** Does the work now, if any is waiting. */
    public void finish() {
        if (isPending && !owner.isDisposed()) {
            isPending = false;
            work.run();
        }
    }
}
