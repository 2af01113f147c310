package org.hindsight.engine.internal;

import java.util.concurrent.CancellationException;

/** How long work reports progress and learns that it should stop. It is called from any thread. */
public interface Monitor {
    /** Never stops anything and reports to nobody. */
    Monitor NONE = () -> false;

    boolean isCancelled();

    /** The share of the work that is done, from 0 to 1, as far as it can be foreseen. */
    default void progress(double share) {}

    /** @throws CancellationException if the work should stop */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
