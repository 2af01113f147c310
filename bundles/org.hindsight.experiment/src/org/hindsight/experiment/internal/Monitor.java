package org.hindsight.experiment.internal;

import java.util.concurrent.CancellationException;

/** How long work reports progress and learns that it should stop. It is called from any thread. */
public interface Monitor {
    /** Never stops anything and reports to nobody. */
    Monitor NONE = () -> false;

    /** What long work is busy with. */
    enum Stage {
        /** The trial runs from which a sample's cost is learned. How long they take cannot be foreseen. */
        PILOT("running the pilot"),
        SAMPLING("sampling"),
        SOLVING("solving");

        private final String activity;

        Stage(String activity) {
            this.activity = activity;
        }

        /** As progress names it. */
        public String activity() {
            return activity;
        }
    }

    boolean isCancelled();

    /** The share of the work that is done, from 0 to 1, as far as it can be foreseen. */
    default void progress(double share) {}

    /** The work has entered another stage. */
    default void stage(Stage stage) {}

    /** The pilot is taking long. The work goes on. */
    default void stalled(Explanation explanation) {}

    /** @throws CancellationException if the work should stop */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
