package org.hindsight.study.internal;

import java.util.Optional;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.study.internal.compile.Refusals;

/** Passes on what a pilot reports, and adds to a stall what the engine cannot know: that the model could be solved,
 * or run by another method. */
record PilotListener(StudyListener listener, Optional<QueueingNetwork> solvable) implements Monitor {
    /** A hundred samples after a pilot that stalled take this many events at the very least. */
    private static final double LEAST_RUN = 1e10;

    @Override
    public boolean isCancelled() {
        return listener.isCancelled();
    }

    @Override
    public void stage(Stage stage) {
        listener.stage(stage);
    }

    @Override
    public void stalled(Explanation explanation) {
        listener.advise(Refusals.sentences(explanation)
                + solvable.flatMap(network -> RunAdvice.solving(network, LEAST_RUN))
                        .map(" "::concat)
                        .orElse(" Or " + Lagged.OFFER + "."));
    }
}
