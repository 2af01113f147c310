package org.example.library;

import java.time.Instant;
import org.hindsight.study.Study;

/** Says what a study is busy with, and stops it after a minute. */
final class Progress implements Study.Listener {
    private final Instant deadline = Instant.now().plusSeconds(60);
    private int tenths;

    @Override
    public void stage(Study.Stage stage) {
        System.out.println(stage.activity());
    }

    @Override
    public synchronized void progress(double share) {
        if ((int) (10 * share) > tenths) {
            tenths = (int) (10 * share);
            System.out.println(10 * tenths + "%");
        }
    }

    @Override
    public boolean isCancelled() {
        return Instant.now().isAfter(deadline);
    }
}
